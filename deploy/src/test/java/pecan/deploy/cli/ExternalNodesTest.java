package pecan.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.testing.Outcome;

/** Commands that meet nodes which are not theirs. A core in this process stands in for someone else's. */
class ExternalNodesTest {
    private static final String ELSEWHERE = " --mme 127.83.0.2 --set sim.sctp=udp";

    @TempDir
    Path folder;

    private Terminal terminal;

    @BeforeEach
    void open() throws IOException {
        terminal = new Terminal(folder);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aScenarioRunsAgainstAnotherCoreWithSimsFromAFile() throws IOException {
        String k = "000102030405060708090A0B0C0D0E0F";
        terminal.epc("subscribers add 001019999999999 --k " + k + " --op " + k).successfulOut();
        String sims = " --sims " + file("sims.csv", "IMSI;Ki;OP\n001019999999999;" + k + ";" + k);
        Path scenario = file("attach.yaml", """
                steps:
                  - attach: phone
                  - expect: {messages: [AuthenticationRequest, CreateSessionRequest, InitialContextSetupRequest, AttachAccept]}
                  - ping: phone
                  - detach: {ue: phone, by: mme}
                """);
        terminal.withCoreUp(() -> {
            Outcome outcome = terminal.epc("run " + scenario + ELSEWHERE + sims);
            assertThat(outcome.out())
                    .containsSubsequence(
                            "3 messages in order; not checked, being inside the other core: CreateSessionRequest",
                            "3 of 3 replies from 10.45.0.1",
                            "attach.yaml:5: detach: this needs the admin port of mme, which is external")
                    .doesNotContain(k);
            assertThat(outcome.status()).isOne();
            assertThat(terminal.json("status").at("/ues/0/imsi").asString()).isEqualTo("001019999999999");
        });
    }

    @Test
    void aSimWithHalfOfItsKeysIsRefused() throws IOException {
        Path sims = file("sims.yaml", "- {imsi: 001019999999999, k: 000102030405060708090A0B0C0D0E0F}");

        Outcome outcome = terminal.epc("run attach-data-detach" + ELSEWHERE + " --sims " + sims);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("001019999999999 has a k, so it needs opc or op too");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run roaming --mme 127.83.0.2 | cannot run with --mme",
                "run attach-data-detach --mme nowhere | --mme is \"nowhere\"",
                "run attach-data-detach --virtual --set external=pgw | cannot reach external nodes",
                "node pgw --set external=pgw | not for Pecan to run",
                "up --set external=pwg | did you mean \"pgw\"",
                "up --set diameter.routes=[{from:\tmme,via:\thsss}] | did you mean \"hss\"",
                "up --set diameter.transport=tls | epc ca",
                "up --set mme.selection=dns | dns.servers",
                "ue --handover-every often | --handover-every is \"often\""
            })
    void whatCannotWorkIsRefusedWithItsCause(String line, String cause) {
        Outcome outcome = terminal.epc(line);
        assertThat(outcome.err()).contains(cause);
        assertThat(outcome.status()).isEqualTo(2);
    }
}
