package pecan.deploy.cli;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pecan.deploy.console.WebConsole;
import pecan.deploy.core.CaptureFile;
import pecan.deploy.core.Cleanup;
import pecan.deploy.core.LiveCore;
import pecan.deploy.core.LiveRecording;
import pecan.deploy.core.Processes;
import pecan.deploy.core.StateFolder;
import pecan.deploy.core.Supervisor;
import pecan.deploy.log.LogFile;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.capture.Scope;
import pecan.runtime.capture.Timeline;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.config.SctpCarrier;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Names;
import pecan.runtime.live.AdminClient;
import pecan.runtime.live.HttpSite;
import pecan.runtime.sctp.SctpPorts;
import pecan.runtime.store.OwnerOnly;
import pecan.runtime.world.UnavailableException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "up", description = "Starts the core, one process for each node.")
final class UpCommand extends EpcCommand {
    private static final Duration BETWEEN_FETCHES = ofMillis(250);
    private static final Duration START_PATIENCE = ofMinutes(6);

    @Option(
            names = "--detach",
            description = "Leaves it running in the background, and returns once all nodes are ready.")
    private boolean detach;

    @Option(names = "--pcap", paramLabel = "FILE", description = "Writes a capture of the whole core.")
    private @Nullable Path pcap;

    /** This is the process that {@code --detach} leaves behind. */
    @Option(names = "--background", hidden = true)
    private boolean background;

    @Override
    public Integer call() throws IOException {
        StateFolder state = state();
        Deployment deployment = configured();
        if (deployment.nodes().isEmpty()) {
            throw new BadInputException("every node is external, so there is nothing to start");
        }
        if (state.run().isPresent()) {
            throw state.alreadyRunning();
        }
        Optional<HttpSite> site = HttpSite.consoleOf(deployment);
        if (!background) {
            PublicKeys.warning(state, deployment).ifPresent(err()::println);
            site.flatMap(HttpSite::warning).ifPresent(err()::println);
            deployment.nodes().forEach(node -> HttpSite.adminOf(node).warning().ifPresent(err()::println));
            err().println("Starting "
                    + deployment.nodes().stream().map(NodeConfig::name).collect(joining(", ")) + " ...");
        }
        return detach && !background ? leaveRunning(state, deployment, site) : supervise(state, deployment, site);
    }

    private int supervise(StateFolder state, Deployment deployment, Optional<HttpSite> site) {
        try (Cleanup cleanup = new Cleanup()) {
            Supervisor supervisor = new Supervisor(state, deployment);
            cleanup.add(supervisor::close);
            CaptureFile capture = new CaptureFile(pcap);
            cleanup.add(capture::close);
            Watch watch =
                    background ? Watch.inBackground(state, supervisor) : Watch.onTerminal(state, supervisor, err());
            supervisor.launch();
            LiveCore core = new LiveCore(deployment);
            Consumer<String> rejoin = node -> {};
            if (pcap != null) {
                Scope scope = LiveRecording.scope(deployment.names().keySet(), Set.of(Scope.Extra.PACKETS), deployment);
                Timeline timeline = new Timeline(capture.recorder(deployment.names(), signal -> {}));
                LiveRecording recording =
                        new LiveRecording(core, scope, timeline, BETWEEN_FETCHES, time -> capture.flush());
                cleanup.add(recording::close);
                rejoin = node -> recording.join(core.client(node));
            }
            cleanup.add(supervisor::stopNodes);
            if (site.isPresent()) {
                WebConsole console = new WebConsole(
                        site.get(), state, core, Processes.java(Epc.class.getName(), argumentsFor("run")));
                cleanup.add(console::close);
                rejoin = rejoin.andThen(console::rejoin);
            }
            supervisor.start();
            announce(state, deployment, site, "Ctrl-C stops it.");
            watch.untilExit(rejoin);
            return Epc.DONE;
        }
    }

    private int leaveRunning(StateFolder state, Deployment deployment, Optional<HttpSite> site) throws IOException {
        List<String> arguments = new ArrayList<>(arguments());
        arguments.add("--background");
        List<String> command = new ArrayList<>(Processes.java(Epc.class.getName(), arguments));
        command.add(1, "-XX:TieredStopAtLevel=1");
        // A session of its own keeps the terminal's signals away from it.
        command.addFirst(Files.isExecutable(Path.of("/usr/bin/setsid")) ? "/usr/bin/setsid" : "nohup");
        Path log = state.create().log("supervisor");
        new LogFile(log).startAfresh();
        Process supervisor = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(OwnerOnly.file(log).toFile()))
                .start();
        BooleanSupplier ready = () -> state.run()
                .filter(run -> run.ready() && run.pid() == supervisor.pid())
                .isPresent();
        try (Cleanup cleanup = new Cleanup()) {
            cleanup.add(() -> {
                if (!ready.getAsBoolean()) {
                    supervisor.destroy();
                    supervisor.onExit().join();
                }
            });
            Processes.await(() -> ready.getAsBoolean() || !supervisor.isAlive(), START_PATIENCE);
            if (!ready.getAsBoolean()) {
                throw new UnavailableException(Processes.lastWords(log));
            }
        }
        announce(state, deployment, site, "\"epc down\" stops it.");
        return Epc.DONE;
    }

    private void announce(StateFolder state, Deployment deployment, Optional<HttpSite> site, String howToStop) {
        Config config = deployment.config();
        String s1 = deployment.nodes(NodeKind.MME).stream()
                .map(mme -> ", S1 at " + mme.config().mme().s1() + " (" + carriers(mme) + ")")
                .collect(joining());
        out().println("The core is up: PLMN " + config.network().plmn() + s1 + ". " + howToStop);
        site.ifPresent(console -> out().println("The console is at " + console.url()));
        out().println("Logs are in " + state.log("mme").getParent());
    }

    private static String carriers(NodeConfig mme) {
        return new AdminClient(mme)
                .ask(MmeApi.CARRIERS).carriers().stream()
                        .map(carrier -> carrier == SctpCarrier.UDP
                                ? "SCTP in UDP port " + SctpPorts.UDP_PORT
                                : Names.of(carrier) + " SCTP")
                        .collect(joining(", and "));
    }
}
