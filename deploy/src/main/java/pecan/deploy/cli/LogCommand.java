package pecan.deploy.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.LiveCore;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.LogApi;
import pecan.runtime.config.Config;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Json;
import pecan.runtime.live.AdminClient;
import pecan.runtime.step.Failure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "log",
        description = "Shows and changes how much the running nodes log, also of one subscriber.",
        subcommands = {LogCommand.Show.class, LogCommand.Change.class, LogCommand.Reset.class})
final class LogCommand extends EpcCommand {
    @Override
    public Integer call() {
        return showCommands();
    }

    /** A command for the nodes that run. */
    abstract static class AtNodes extends EpcCommand {
        @Option(names = "--node", paramLabel = "NAME", description = "Only this node. Default: all.")
        private @Nullable String only;

        abstract void run(List<AdminClient> nodes);

        @Override
        public final Integer call() {
            LiveCore core = LiveCore.of(state(), configured());
            List<NodeConfig> asked = only == null
                    ? core.deployment().nodes()
                    : List.of(core.deployment().node(only));
            Map<Boolean, List<String>> running = asked.stream()
                    .map(NodeConfig::name)
                    .collect(Collectors.partitioningBy(
                            name -> core.deployment().runs(name) && core.healthAnywhere(name, state()) != null));
            List<String> present = running.getOrDefault(true, List.of());
            if (present.isEmpty()) {
                throw new Failure((only == null ? "no core is" : only + " is not") + " running from " + state().path()
                        + "; log.level and log.imsis set the levels of one that starts");
            }
            running.getOrDefault(false, List.of())
                    .forEach(name -> err().println("epc: " + name + " is not running, and is left out"));
            run(present.stream().map(core::client).toList());
            return Epc.DONE;
        }
    }

    @Command(name = "show", description = "Shows each node's level, and the subscribers that have their own.")
    static final class Show extends AtNodes {
        @Option(names = "--json", description = "Prints a JSON object, by node.")
        private boolean json;

        @Override
        void run(List<AdminClient> nodes) {
            Map<String, LogApi.State> states = new LinkedHashMap<>();
            nodes.forEach(node -> states.put(node.node(), node.ask(LogApi.STATE)));
            if (json) {
                out().println(Json.pretty(states));
                return;
            }
            Table table = new Table("NODE", "IMSI", "LEVEL");
            states.forEach((node, state) -> {
                table.add(node, null, state.level());
                state.imsis().forEach(raised -> table.add(node, raised.imsi(), raised.level()));
            });
            table.print(out());
        }
    }

    @Command(name = "set", description = "Sets a level, until the node ends.")
    static final class Change extends AtNodes {
        @Parameters(paramLabel = "LEVEL", description = "error, warn, info or debug.")
        private Config.Log.Level level = Config.Log.Level.INFO;

        @Option(
                names = "--imsi",
                paramLabel = "IMSI",
                description = "Raises it for this subscriber alone.",
                converter = Subscriber.class)
        private @Nullable Imsi imsi;

        @Override
        void run(List<AdminClient> nodes) {
            nodes.forEach(node -> node.call(LogApi.SET, new LogApi.Change(level, imsi)));
        }
    }

    @Command(name = "reset", description = "Goes back to the levels of the configuration.")
    static final class Reset extends AtNodes {
        @Option(
                names = "--imsi",
                paramLabel = "IMSI",
                description = "Only gives this subscriber the node's level again.",
                converter = Subscriber.class)
        private @Nullable Imsi imsi;

        @Override
        void run(List<AdminClient> nodes) {
            nodes.forEach(node -> node.call(LogApi.RESET, new LogApi.Reset(imsi)));
        }
    }

    static final class Subscriber implements CommandLine.ITypeConverter<Imsi> {
        @Override
        public Imsi convert(String text) {
            try {
                return ImsiArgument.parse(text);
            } catch (BadInputException e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        }
    }
}
