package pecan.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pecan.testing.Dbms;

class AccountCommandTest {
    @ParameterizedTest
    @EnumSource
    void topsUpWhetherOrNotTheCoreIsUp(Dbms dbms, @TempDir Path folder) throws IOException {
        Terminal terminal = new Terminal(dbms, folder);
        assertThat(terminal.json("account list").size()).isZero();

        terminal.epc("account top-up 001010000000001 5").successfulOut();
        terminal.withCoreUp(() -> assertThat(
                        terminal.epc("account top-up 001010000000001 0.125").successfulOut())
                .contains("its balance is 5.125"));

        assertThat(terminal.json("account show 001010000000001").path("balance").asString())
                .isEqualTo("5.125");
        assertThat(terminal.json("account list").get(0).path("imsi").asString()).isEqualTo("001010000000001");
        assertThat(terminal.epc("account list").successfulOut()).hasLineCount(2);
        assertThat(terminal.epc("account show 001010000000001").successfulOut())
                .contains("balance 5.125, of which 0.00");
    }

    @Test
    void badInputChangesNothing(@TempDir Path folder) throws IOException {
        Terminal terminal = new Terminal(folder);

        for (String line : new String[] {
            "show 001010000000001", "top-up 001010000000001 1,5", "top-up 001010000000001 -1", "top-up phone 1"
        }) {
            assertThat(terminal.epc("account " + line).status()).as(line).isEqualTo(Epc.BAD_INPUT);
        }
        assertThat(terminal.json("account list").size()).isZero();
    }
}
