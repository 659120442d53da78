package pecan.deploy.run;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pecan.deploy.core.CaptureFile;
import pecan.deploy.core.Cleanup;
import pecan.deploy.core.CoreLease;
import pecan.deploy.core.LiveCore;
import pecan.deploy.core.Nodes;
import pecan.deploy.core.Processes;
import pecan.deploy.core.StateFolder;
import pecan.deploy.core.Supervisor;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.security.Ciphering;
import pecan.runtime.config.Deployment;
import pecan.runtime.live.LiveNode;
import pecan.sim.scenario.ScenarioRun;
import pecan.sim.steps.CallStep;
import pecan.testing.Prerequisites;
import pecan.testing.Tshark;

class BundledScenariosTest {
    private static final int FIRST_BLOCK = 130;
    private static final Deployment LIVE = Deployment.of("lab.subscribers=100");

    @TempDir
    static Path sharedState;

    /** The running core, for those that need none of their own. */
    private static Supervisor shared;

    @TempDir
    Path folder;

    @AfterAll
    static void stop() {
        if (shared != null) {
            shared.close();
        }
    }

    static List<String> names() {
        return Script.bundled();
    }

    @ParameterizedTest
    @MethodSource("names")
    @Execution(ExecutionMode.CONCURRENT)
    void passesInVirtualTimeAndWiresharkAgrees(String name) {
        Script script = Script.load(name);
        Captures.assertShowsCalls(
                check(script, Deployment.of(), capture -> new VirtualPlayer(Deployment.of(), capture)),
                script.scenario().steps().stream()
                        .filter(step -> step.value() instanceof CallStep)
                        .count());
    }

    @ParameterizedTest
    @MethodSource("names")
    @Execution(ExecutionMode.CONCURRENT)
    @Tag("live")
    void repeatsExactlyWithItsSeed(String name) throws IOException {
        assertThat(capture(name, 5)).isEqualTo(capture(name, 5)).isNotEqualTo(capture(name, 6));
    }

    @Test
    void theIndexListsEveryFile() throws IOException {
        try (Stream<Path> files =
                Files.list(Prerequisites.root().resolve("deploy/src/main/resources/pecan/scenarios"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(file -> file.endsWith(".yaml"))
                            .map(file -> file.replace(".yaml", "")))
                    .containsExactlyInAnyOrderElementsOf(names());
        }
    }

    /**
     * These take minutes, so CI asks for them with {@code -Plive}. The running core is of processes, and so is one that a
     * scenario crashes, and that of a call. The other scenarios' own cores are threads here, on real sockets.
     */
    @Tag("live")
    @ParameterizedTest
    @MethodSource("names")
    void passesLiveAndWiresharkAgrees(String name) {
        if (shared == null) {
            shared = new Supervisor(new StateFolder(sharedState), LIVE);
            shared.launch();
            shared.start();
        }
        Script script = Script.load(name);
        boolean asProcesses =
                !script.scenario().needsOwnCore() || name.matches(".*-restart|diameter-failover|volte-call");
        check(script, LIVE, capture -> {
            LivePlayer player = new LivePlayer(new StateFolder(sharedState), LIVE, capture);
            return asProcesses
                    ? player
                    : (_, seed, progress) ->
                            player.play(script, seed, progress, cleanup -> coreOfThreads(script, cleanup));
        });
    }

    private static CoreLease coreOfThreads(Script script, Cleanup cleanup) {
        // The JDK keeps HTTP connections to an address for some seconds, so no two cores have the same.
        Deployment deployment = script.deployment(LIVE, true).movedTo(FIRST_BLOCK + names().indexOf(script.id()));
        StateFolder state = StateFolder.throwaway();
        cleanup.add(state::delete);
        try (SubscriberStore store = state.subscribers(deployment.config())) {
            Nodes.provision(store, deployment.config(), script.scenario().subscribers());
        }
        List<LiveNode> nodes = deployment.nodes().stream()
                .map(node -> Nodes.live(deployment, node.name(), state))
                .toList();
        nodes.forEach(node -> cleanup.add(node::close));
        nodes.forEach(LiveNode::start);
        LiveCore core = new LiveCore(deployment);
        assertThat(Processes.await(
                        () -> deployment.nodes().stream()
                                .allMatch(node ->
                                        core.client(node.name()).health().ready()),
                        ofSeconds(30)))
                .isTrue();
        state.announce(deployment, true);
        return CoreLease.shared(state, deployment, cleanup);
    }

    private List<Tshark.Packet> check(Script script, Deployment deployment, Function<CaptureFile, Player> players) {
        Path file = folder.resolve("run.pcapng");
        ScenarioRun.Verdict verdict;
        try (CaptureFile capture = new CaptureFile(file)) {
            verdict = players.apply(capture).play(script, 1, step -> {});
        }
        assertThat(verdict.failure()).as(() -> Ladder.of(verdict.signals(), 40)).isNull();
        return Captures.assertAgreesWithWireshark(
                file,
                verdict.signals(),
                script.deployment(deployment, false).config().mme().ciphering().getFirst() != Ciphering.EEA0);
    }

    private byte[] capture(String name, long seed) throws IOException {
        Path file = folder.resolve("seed.pcapng");
        try (CaptureFile capture = new CaptureFile(file)) {
            new VirtualPlayer(Deployment.of("lab.subscribers=100"), capture).play(Script.load(name), seed, step -> {});
        }
        return Files.readAllBytes(file);
    }
}
