package pecan.deploy.cli;

import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.deploy.core.LiveCore;
import pecan.deploy.core.Processes;
import pecan.deploy.core.StateFolder;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.security.Sqn;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.Json;
import pecan.runtime.live.SocketAddresses;
import pecan.testing.Outcome;
import pecan.testing.Prerequisites;
import pecan.testing.Tshark;
import tools.jackson.databind.JsonNode;

/** The command as a user runs it, with processes and sockets, on loopback addresses of its own. */
class LiveCoreTest {
    private static final String CONFIG = """
            mme: {address: 127.70.0.2}
            sgw: {address: 127.70.0.3}
            pgw: {address: 127.70.0.4}
            hss: {address: 127.70.0.8}
            pcrf: {address: 127.70.0.9}
            ocs-ofcs: {address: 127.70.0.10}
            sim: {enbs: 127.70.1.0/24, pdn-host: 127.70.0.100}
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void configure() throws IOException {
        Files.writeString(folder.resolve("epc.yaml"), CONFIG);
    }

    @AfterEach
    void stop() {
        state().run().flatMap(StateFolder.Run::supervisor).ifPresent(ProcessHandle::destroyForcibly);
    }

    private StateFolder state() {
        return new StateFolder(folder.resolve("state"));
    }

    private ProcessBuilder command(String... arguments) {
        List<String> all = new ArrayList<>(List.of(arguments));
        all.addAll(List.of("--state", "state", "--config", "epc.yaml"));
        return EpcProcess.of(all).directory(folder.toFile());
    }

    private Outcome epc(String... arguments) {
        return Outcome.of(command(arguments), "");
    }

    @Test
    @Tag("live")
    void upRunStatusDown() throws Exception {
        assertThat(epc("up", "--detach", "--pcap", "core.pcapng", "--set", "log.format=json")
                        .successfulOut())
                .contains("The console is at http://127.70.0.2:9637/");
        epc("log", "set", "debug", "--imsi", "001010000000001").successfulOut();
        assertThat(epc("up").err()).contains("already running");
        Files.writeString(
                folder.resolve("stay.yaml"), "steps:\n  - attach: phone\n  - ping: {ue: phone, count: 2, size: 100}\n");
        assertThat(epc("run", "stay.yaml"))
                .satisfies(run -> assertThat(run.successfulOut() + run.err()).doesNotContain("Starting"));

        JsonNode status = Json.read(epc("status", "--json").successfulOut(), JsonNode.class);
        assertThat(status.path("nodes")
                        .valueStream()
                        .map(node -> node.path("name").asString()))
                .contains("mme", "sgw", "pgw", "hss", "pcrf", "ocs-ofcs");
        assertThat(status.at("/ues/0/address").asString()).isEqualTo("10.45.0.2");
        assertThat(status.at("/ues/0/bearers/0/uplink/bytes").asInt()).isEqualTo(200);

        try (HttpClient http =
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build()) {
            assertThat(http.send(
                                    HttpRequest.newBuilder(URI.create("http://127.70.0.2:9637/api/v1/ues"))
                                            .build(),
                                    HttpResponse.BodyHandlers.ofString())
                            .body())
                    .contains("10.45.0.2");
            HttpRequest.Builder metrics = HttpRequest.newBuilder(URI.create("http://127.70.0.4:9636/metrics"));
            assertThat(http.send(metrics.build(), HttpResponse.BodyHandlers.ofString())
                            .body())
                    .contains("pecan_user_forwarded_packets_total 4.0");
            assertThat(http.send(
                                    metrics.header("Origin", "http://example.org")
                                            .build(),
                                    HttpResponse.BodyHandlers.discarding())
                            .statusCode())
                    .isEqualTo(403);
        }

        assertThat(epc("run", "auth-resync").successfulOut())
                .as("on a core of its own, beside this one")
                .contains("PASS");

        long victim = new LiveCore(state().run().orElseThrow().deployment())
                .health("ocs-ofcs", state())
                .pid();
        ProcessHandle.of(victim).orElseThrow().destroyForcibly();
        LiveCore core = LiveCore.of(state(), Deployment.of());
        assertThat(Processes.await(
                        () -> Optional.ofNullable(core.health("ocs-ofcs", state()))
                                .filter(health -> health.ready() && health.pid() != victim)
                                .isPresent(),
                        ofMinutes(1)))
                .isTrue();
        assertThat(state().log("supervisor"))
                .content()
                .contains("ocs-ofcs has ended with status 137, and starts again in 500ms");

        epc("down").successfulOut();
        for (String node : List.of("mme", "sgw", "pgw", "hss", "pcrf")) {
            assertThat(Files.readAllLines(state().log(node)).stream()
                            .map(Terminal::parse)
                            .filter(line -> line.path("level").asString().equals("debug")))
                    .as(node)
                    .isNotEmpty()
                    .allMatch(line -> line.path("imsi").asString().equals("001010000000001"));
        }
        assertThat(status.path("nodes")
                        .valueStream()
                        .flatMap(node -> ProcessHandle.of(node.path("pid").asLong()).stream()))
                .noneMatch(Processes::isRunning);
        try (SubscriberStore store = state().subscribers(Deployment.of().config())) {
            assertThat(store.find(new Imsi("001010000000001")).orElseThrow().sqn())
                    .isEqualTo(Sqn.ZERO.next());
        }
        List<Tshark.Packet> capture = Tshark.read(folder.resolve("core.pcapng"));
        assertThat(capture).allSatisfy(packet -> assertThat(packet.complaints()).isEmpty());
        assertThat(capture.stream().flatMap(packet -> packet.values("nas_eps.nas_msg_emm_type").stream()))
                .containsOnlyOnce("0x41", "0x42", "0x43");
    }

    @Test
    @Tag("live")
    void theDemoShowsItsCallFlowOnThePortablePath() {
        assertThat(epc("demo", "--set", "user-plane.io=portable").successfulOut())
                .containsSubsequence(
                        "AttachRequest", "CreateSessionRequest", "AttachComplete", "DetachAccept", "demo.pcapng");
        assertThat(folder.resolve("demo.pcapng")).isNotEmptyFile();
        assertThat(state().run()).isEmpty();
    }

    @Test
    void aPortInUseGetsOneMessageAndLeavesNoProcess() throws IOException {
        try (DatagramSocket taken = new DatagramSocket(SocketAddresses.of(Endpoint.parse("127.70.0.3:2123")))) {
            Outcome outcome = epc("up", "--detach");

            assertThat(outcome.status()).isEqualTo(2);
            assertThat(outcome.err().lines().filter(line -> !line.startsWith("Starting")))
                    .singleElement()
                    .asString()
                    .startsWith(
                            "epc: sgw did not start: UDP port " + taken.getLocalPort() + " on 127.70.0.3 is in use.");
        }
        assertThat(ProcessHandle.allProcesses()
                        .filter(process ->
                                process.info().commandLine().orElse("").contains(folder.toString())))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Tag("live")
    void noNodeOutlivesItsSupervisor(boolean killed) throws IOException {
        Process supervisor = command("up")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(Processes.await(
                        () -> state().run().filter(StateFolder.Run::ready).isPresent(), ofMinutes(2)))
                .isTrue();
        List<ProcessHandle> nodes = supervisor.children().toList();
        assertThat(nodes).hasSize(Deployment.of().nodes().size());

        if (killed) {
            supervisor.destroyForcibly();
        } else {
            supervisor.destroy();
        }
        assertThat(Processes.await(
                        () -> !supervisor.isAlive() && nodes.stream().noneMatch(Processes::isRunning), ofMinutes(1)))
                .isTrue();
    }

    @Test
    @Tag("live")
    void aRunThatASignalStopsTakesItsEnbAlong() throws IOException {
        Terminal terminal = new Terminal(folder);
        Path scenario = Files.writeString(folder.resolve("long.yaml"), "steps: [{attach: phone}, {wait: 2min}]");
        terminal.withCoreUp(() -> {
            Process run = terminal.start("run " + scenario);
            try {
                assertThat(Processes.await(
                                () -> !terminal.json("status").path("ues").isEmpty(), ofMinutes(1)))
                        .isTrue();
                assertThat(terminal.json("status").path("enbs")).hasSize(1);
            } finally {
                run.destroy();
            }
            run.onExit().join();
            assertThat(terminal.json("status").path("enbs")).isEmpty();
        });
    }

    @Test
    @Tag("live")
    void packetsCrossATunDevice() {
        String unshare = Prerequisites.program("unshare");
        String ip = Prerequisites.program("ip");
        Prerequisites.require(
                Outcome.of(unshare, "-rn", ip, "tuntap", "add", "probe0", "mode", "tun")
                                .status()
                        == 0,
                "needs a network namespace with TUN");
        ProcessBuilder run = command("run", "attach-data-detach", "--set", "pgw.sgi=tun");
        run.command().addAll(0, List.of(unshare, "-rn", "sh", "-c", ip + " link set lo up && exec \"$@\"", "sh"));

        assertThat(Outcome.of(run, "").successfulOut())
                .contains("3 of 3 replies from 10.45.0.1", "PASS")
                .doesNotContain("192.0.2.1");
    }

    @Test
    void theLauncherSaysWhenItHasNoJdk25() {
        ProcessBuilder launcher =
                new ProcessBuilder(Prerequisites.root().resolve("epc").toString(), "demo");
        launcher.environment().put("EPC_JAVA_HOME", folder.toString());
        Outcome outcome = Outcome.of(launcher, "");

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("not a JDK 25").hasLineCount(1);
    }
}
