package pecan.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.DatagramChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pecan.hss.store.SubscriberStore;
import pecan.testing.Outcome;
import tools.jackson.databind.JsonNode;

class DoctorCommandTest {
    @TempDir
    Path folder;

    private Terminal terminal;

    @BeforeEach
    void open() throws IOException {
        terminal = new Terminal(folder);
    }

    /** Each check as one line, by its name. */
    private static Map<String, String> checks(Outcome outcome, int status) {
        JsonNode report = Terminal.parse(outcome.out());
        assertThat(outcome.status()).as(outcome.out()).isEqualTo(status);
        assertThat(report.path("ok").asBoolean()).isEqualTo(status == 0);
        return report.path("checks")
                .valueStream()
                .collect(Collectors.toMap(
                        check -> check.path("name").asString(),
                        check -> check.path("status").asString() + ": "
                                + check.path("finding").asString() + "; "
                                + check.path("cure").asString("")));
    }

    @Test
    void aSoundMachinePassesAndIsLeftAsItWas() {
        Map<String, String> checks = checks(terminal.epc("doctor --json"), 0);

        assertThat(checks)
                .containsKeys("jdk", "state-folder", "user-plane", "socket-buffers", "tun", "sctp", "wireshark");
        assertThat(checks.get("mme.s1")).startsWith("ok: UDP 127.83.0.2:9899 is free");
        assertThat(terminal.epc("doctor").successfulOut()).endsWith("This machine can run the core.\n");
        assertThat(folder.toFile().list()).containsExactly("config.yaml");
    }

    @Test
    void anotherProgramOnANodesPortIsAProblemAndOnTheSimulatorsANote() throws IOException {
        try (DatagramChannel _ = DatagramChannel.open().bind(new InetSocketAddress("127.83.1.1", 2152))) {
            assertThat(checks(terminal.epc("doctor --json"), 0).get("sim.gtp-u"))
                    .startsWith("note");
        }
        try (DatagramChannel _ = DatagramChannel.open().bind(new InetSocketAddress("127.83.0.3", 2152))) {
            assertThat(checks(terminal.epc("doctor --json"), 1).get("sgw.gtp-u"))
                    .startsWith("problem")
                    .contains("another program", "lsof");
            assertThat(terminal.epc("doctor").out()).endsWith("1 problem would stop \"epc up\".\n");
        }
    }

    @Test
    void aRunningCoreHoldsEveryPortThatIsListedAndIsAProblemOnlyForAnotherStateFolder() throws IOException {
        Terminal other = new Terminal(Files.createDirectory(folder.resolve("other")));

        terminal.withCoreUp(() -> {
            assertThat(checks(terminal.epc("doctor --json"), 0).entrySet())
                    .filteredOn(check ->
                            check.getKey().contains(".") && !check.getKey().startsWith("sim."))
                    .isNotEmpty()
                    .allMatch(check -> check.getValue().contains("held by the running core"));
            assertThat(checks(other.epc("doctor --json"), 1).get("hss.diameter"))
                    .contains("epc down --state " + terminal.state.path());
        });
    }

    @Test
    void anAddressThatTheMachineLacksIsAProblem() {
        assertThat(checks(terminal.epc("doctor --json --set mme.s1-address=203.0.113.77"), 1)
                        .get("mme.s1"))
                .contains("not an address of this machine", "configure one that it has");
    }

    @Test
    void aFileInPlaceOfTheStateFolderIsAProblem() throws IOException {
        Files.createFile(terminal.state.path());

        assertThat(checks(terminal.epc("doctor --json"), 1).get("state-folder")).contains("is not a folder", "--state");
    }

    @Test
    void aStoreThatCannotBeOpenedIsAProblem() throws IOException {
        Files.writeString(terminal.state.create().path().resolve(SubscriberStore.FILE), "imsi,k,opc\n".repeat(50));

        assertThat(checks(terminal.epc("doctor --json"), 1).get("subscriber-store"))
                .contains("is not a database");
    }
}
