package pecan.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.testing.Outcome;
import tools.jackson.databind.JsonNode;

class LoadCallsCommandTest {
    @Test
    void aSweepGivesTheSameFiguresAsJsonAndCsvAndPlotsThem(@TempDir Path folder) throws IOException {
        Path csv = folder.resolve("calls.csv");
        Path svg = folder.resolve("calls.svg");
        Path html = folder.resolve("calls.html");

        JsonNode reports = Terminal.parse(Terminal.run(
                        "load",
                        "calls",
                        "--scheme",
                        "end-to-end-pull",
                        "--link-delay",
                        "2ms,1ms",
                        "--interarrival",
                        "2s",
                        "--calls",
                        "10",
                        "--json",
                        "--csv",
                        csv.toString(),
                        "--svg",
                        svg.toString(),
                        "--report",
                        html.toString())
                .successfulOut());

        List<List<String>> rows = Files.readAllLines(csv).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        assertThat(rows).hasSize(3);
        assertThat(rows.get(2)).startsWith("end-to-end-pull", "2000", "2", "5");
        assertThat(Double.parseDouble(rows.get(2).get(rows.getFirst().indexOf("set_up_mean_ms"))))
                .isEqualTo(reports.at("/1/setUpMillis/mean/value").asDouble())
                .isGreaterThan(reports.at("/0/setUpMillis/mean/value").asDouble());
        assertThat(Files.readString(svg)).contains("Radio link delay (ms)", ">end-to-end-pull<");
        assertThat(Files.readString(html)).contains("load calls", "Radio link delay (ms)", ">end-to-end-pull<");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --scheme local-psh                        | did you mean "local-push"
            --sweep arrival                           | did you mean "arrivals"
            --interarrival 0ms                        | --interarrival must be from 1ms to 10s
            --link-delay 10                           | --link-delay: expected a duration
            --calls 9                                 | --calls must be from 10 to 100000
            --sweep delay --service-time 1ms,2ms      | varies delay and service
            --csv no-such-folder/calls.csv            | no such file or folder
            --csv same --svg same                     | name the same file
            """)
    void badValuesAreExplained(String options, String explanation) {
        Outcome outcome = Terminal.run(("load calls " + options).split(" ", -1));

        assertThat(outcome.status()).isEqualTo(Epc.BAD_INPUT);
        assertThat(outcome.err()).contains(explanation);
    }
}
