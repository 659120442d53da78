package pecan.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import pecan.deploy.core.Nodes;
import pecan.deploy.log.Logging;
import pecan.runtime.config.Deployment;
import pecan.runtime.live.LiveNode;
import tools.jackson.databind.JsonNode;

@Isolated("logging is shared by the whole process")
class LogCommandTest {
    @Test
    void levelsAreSetShownAndResetAtTheNodesThatRun(@TempDir Path folder) throws IOException {
        Terminal terminal = new Terminal(folder);
        try (LiveNode mme = Nodes.live(terminal.deployment, "mme", terminal.state)) {
            mme.serve(Logging.asNode(
                    "mme", Deployment.of("log.level=error").config().log()));
            assertThat(terminal.epc("log set debug --imsi 001010000000002").err())
                    .contains("hss is not running");
            terminal.epc("log set warn --node mme").successfulOut();
            assertThat(terminal.epc("log show").successfulOut())
                    .containsPattern("mme +- +warn")
                    .containsPattern("mme +001010000000002 +debug");
            terminal.epc("log reset").successfulOut();
            assertThat(terminal.json("log show")).hasToString("{\"mme\":{\"level\":\"error\",\"imsis\":[]}}");
        }
    }

    @Test
    void badInputAndAnAbsentCoreAreNamed(@TempDir Path folder) throws IOException {
        Terminal terminal = new Terminal(folder);
        assertThat(terminal.epc("log set debug --imsi 12x").status()).isEqualTo(Epc.BAD_INPUT);
        assertThat(terminal.epc("log set loud").err()).contains("LEVEL", "loud");
        assertThat(terminal.epc("log show --node mmee").err()).contains("did you mean");
        assertThat(terminal.epc("log show").err()).contains("no core is running");
    }

    @Test
    void aVirtualRunLogsEachLineAsItsNodeAndInSimulatedTime() {
        String[] run = "run tau-new-mme --virtual --log --set log.format=json --set log.level=debug".split(" ");
        String log = Terminal.run(run).err();
        List<JsonNode> lines = log.lines().map(Terminal::parse).toList();

        assertThat(lines)
                .allMatch(line -> line.path("time").asString().startsWith("2026-01-01T12:00:"))
                .extracting(line -> line.path("node").asString() + ": "
                        + line.path("message").asString())
                .anyMatch(line -> line.matches("mme: IMSI \\d+: moved to the MME at .*"))
                .anyMatch(line -> line.matches("mme2: IMSI \\d+: updated in .*"))
                .anyMatch(line -> line.startsWith("hss: "))
                .noneMatch(line -> line.startsWith("epc: "));
        assertThat(Terminal.run(run).err()).isEqualTo(log);
        assertThat(Terminal.run("run", "tau-new-mme", "--virtual").err()).isEmpty();
        assertThat(Terminal.run("run", "tau-new-mme", "--log").err()).contains("--log needs --virtual");
    }
}
