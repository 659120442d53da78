package pecan.deploy.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.StateFolder;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.Node;
import pecan.runtime.document.Yaml;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command has. Its options may come before or after the command's name. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class EpcCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--config", paramLabel = "FILE", description = "The configuration file. Every key has a default.")
    private @Nullable Path config;

    @Option(
            names = "--state",
            paramLabel = "DIR",
            description = "The folder for stores and logs. Default: EPC_STATE, or ~/.local/state/pecan.")
    private @Nullable Path state;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "One setting, such as pgw.sgi=tun. It wins over the file.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    /** For progress and warnings, so that standard output holds the result alone. */
    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    StateFolder state() {
        return levels().stream()
                .map(level -> level.state)
                .filter(Objects::nonNull)
                .reduce((outer, inner) -> inner)
                .map(StateFolder::new)
                .orElseGet(StateFolder::standard);
    }

    /** The core that the file and the settings describe. */
    Deployment configured() {
        List<Node> layers = new ArrayList<>();
        levels().stream()
                .map(level -> level.config)
                .filter(Objects::nonNull)
                .map(Yaml::read)
                .forEach(layers::add);
        levels().stream()
                .flatMap(level -> level.settings.stream())
                .map(Yaml::setting)
                .forEach(layers::add);
        return new Deployment(layers);
    }

    /** The arguments for another command with the configuration and the state folder of this one. */
    List<String> argumentsFor(String command) {
        List<String> all = new ArrayList<>();
        for (EpcCommand level : levels()) {
            if (level.equals(this)) {
                all.add(command);
            }
            if (level.config != null) {
                all.add("--config=" + level.config);
            }
            level.settings.forEach(setting -> all.add("--set=" + setting));
        }
        all.add("--state=" + state().path());
        return all;
    }

    /** The arguments as they were typed. */
    List<String> arguments() {
        return spec.root().commandLine().getParseResult().originalArgs();
    }

    /** What a command that only groups others does. */
    int showCommands() {
        spec.commandLine().usage(err());
        return Epc.BAD_INPUT;
    }

    /** This command and those above it, outermost first. */
    private List<EpcCommand> levels() {
        return Stream.iterate(spec, Objects::nonNull, CommandSpec::parent)
                .map(level -> (EpcCommand) level.userObject())
                .toList()
                .reversed();
    }
}
