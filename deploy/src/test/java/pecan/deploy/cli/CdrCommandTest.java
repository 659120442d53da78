package pecan.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class CdrCommandTest {
    @Test
    void showsWhatARunHasChargedOnceTheCoreIsDown(@TempDir Path folder) throws IOException {
        Terminal terminal = new Terminal(folder);
        assertThat(terminal.json("cdr").size()).isZero();
        terminal.withCoreUp(() -> {
            terminal.epc("run attach-data-detach").successfulOut();
            terminal.epc("run attach-data-detach").successfulOut();
        });
        JsonNode records = terminal.json("cdr --type pgw --imsi 001010000000001 --since 1h");
        assertThat(records.size()).isEqualTo(2);
        assertThat(records.get(0).path("type").asString()).isEqualTo("pgw");
        assertThat(records.get(0).path("uplinkBytes").asLong()).isPositive();
        assertThat(terminal.json("cdr --until 2020-01-01").size()).isZero();
        assertThat(terminal.epc("cdr --csv").successfulOut())
                .startsWith("type,imsi,")
                .hasLineCount(5);
        assertThat(terminal.epc("cdr").successfulOut()).contains("normal-release");
        assertThat(terminal.state.path().resolve("cdr")).isNotEmptyDirectory();
    }
}
