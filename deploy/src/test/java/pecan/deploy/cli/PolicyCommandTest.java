package pecan.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pecan.testing.Outcome;

class PolicyCommandTest {
    private static final String IMSI = "001010000000001";

    @TempDir
    private Path folder;

    private Terminal terminal;

    @BeforeEach
    void open() throws IOException {
        terminal = new Terminal(folder);
    }

    private Outcome policy(String line) {
        return terminal.epc("policy " + line
                + " --set pcrf.profiles.gold.allowance.bytes=10GB --set pcrf.profiles.gold.allowance.then=slow"
                + " --set pcrf.profiles.slow.ambr=1Mbps --set pcrf.rules.video.qci=7");
    }

    @Test
    void changesTheStoreWhileTheCoreIsDown() {
        policy("assign " + IMSI + " gold").successfulOut();
        policy("assign " + IMSI + " slow --apn ims").successfulOut();
        assertThat(policy("show " + IMSI).successfulOut()).contains("gold on all APNs, slow on ims");
        policy("reset-usage " + IMSI).successfulOut();
        policy("unassign " + IMSI + " --apn ims").successfulOut();
        assertThat(terminal.json("policy show " + IMSI).path("assignments").toString())
                .isEqualTo("[{\"apn\":\"*\",\"profile\":\"gold\"}]");
        assertThat(policy("profiles").successfulOut()).contains("10GB, then slow");
        assertThat(Terminal.parse(policy("profiles --json").successfulOut()).size())
                .isEqualTo(2);
    }

    @Test
    void explainsWhatItCannotDo() {
        assertThat(policy("assign " + IMSI + " glod"))
                .isEqualTo(new Outcome(2, "", "epc: unknown profile \"glod\"; did you mean \"gold\"?\n"));
        assertThat(policy("assign " + IMSI + " gold --apn a/b").status()).isEqualTo(2);
        assertThat(policy("assign 001019999999999 gold").err()).contains("is not a subscriber");
        assertThat(policy("install " + IMSI + " vidoe").status()).isEqualTo(2);
        assertThat(policy("install " + IMSI + " video").err()).contains("no core is running");
    }

    @Test
    void asksThePcrfWhileTheCoreIsUp() throws IOException {
        Path rule = Files.writeString(
                folder.resolve("rule.yaml"),
                "{qci: 1, gbr: 64kbps, flows: [{protocol: udp, remote: 192.0.2.0/24, ue-port: 1-9}]}");
        policy("assign " + IMSI + " gold").successfulOut();
        terminal.withCoreUp(() -> {
            assertThat(terminal.json("policy show " + IMSI).path("assignments").size())
                    .isOne();
            terminal.epc("policy unassign " + IMSI).successfulOut();
            assertThat(terminal.epc("policy install " + IMSI + " voice --file " + rule)
                            .err())
                    .contains("has no session");
        });
        assertThat(terminal.json("policy show " + IMSI).path("assignments").size())
                .isZero();
    }
}
