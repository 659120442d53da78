package pecan.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.deploy.core.StateFolder;
import pecan.hss.store.SubscriberStore;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.PgwConfig;
import pecan.runtime.document.Json;
import pecan.sim.load.DataReport;
import pecan.testing.Outcome;
import tools.jackson.databind.JsonNode;

class LoadDataCommandTest {
    private static final List<String> OWN_ADDRESSES = List.of(
            "mme.address=127.71.0.2",
            "sgw.address=127.71.0.3",
            "pgw.address=127.71.0.4",
            "hss.address=127.71.0.8",
            "pcrf.address=127.71.0.9",
            "ocs-ofcs.address=127.71.0.10",
            "sim.enbs=127.71.1.0/24",
            "sim.pdn-host=127.71.0.100");

    @TempDir
    Path folder;

    private List<String> command(String options) {
        List<String> arguments = new ArrayList<>(List.of("load", "data", "--state", folder.toString()));
        arguments.addAll(List.of(options.split("(?<!:) ")));
        OWN_ADDRESSES.forEach(setting -> arguments.addAll(List.of("--set", setting)));
        return arguments;
    }

    @Test
    void everyPacketIsCountedOnACoreWithEnoughSims() {
        Outcome outcome = Outcome.of(
                EpcProcess.of(
                        command(
                                "--ues 3 --size 100 --rate 200 --duration 250ms --warm-up 200ms --json --set lab.subscribers=2")),
                "");

        JsonNode report = Json.read(outcome.successfulOut(), JsonNode.class);
        assertThat(report.propertyNames())
                .containsExactly(
                        "ues",
                        "packetBytes",
                        "durationSeconds",
                        "offeredPacketsPerSecond",
                        "sgi",
                        "generatorIo",
                        "uplink",
                        "downlink",
                        "auditFindings");
        for (JsonNode figures : List.of(report.path("uplink"), report.path("downlink"))) {
            assertThat(figures.propertyNames())
                    .contains("packetsPerSecond", "gigabitsPerSecond", "lost", "misdelivered", "gatewayCpuSeconds");
            assertThat(figures.path("sent").asInt()).isEqualTo(50);
            assertThat(figures.path("received").asInt()).isEqualTo(50);
            assertThat(figures.path("latencyMicros").propertyNames())
                    .containsExactly("p50", "p90", "p99", "p999", "max");
        }
        assertThat(report.path("auditFindings")).isEmpty();
        assertThat(outcome.err()).contains("throwaway core", "Attached 3 of 3", "Detached 3 of 3");
        try (SubscriberStore store =
                new StateFolder(folder).subscribers(Deployment.of().config())) {
            assertThat(store.count()).as("the user's SIMs").isEqualTo(2);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --ues 0 | --ues must be at least 1
            --ues 65534 | has addresses for 65533 UEs, not 65534
            --ues 9 --set apns.internet.pool=10.45.0.0/28 --set apns.internet.reserved=10.45.0.8/29 | has addresses for 6 UEs
            --size 43 | --size must be at least 44
            --size 1401 | over the MTU of 1400
            --duration 0s | --duration must be longer than zero
            --duration 3 | --duration: expected a duration with its unit
            --rate 0 | --rate must be from 1
            --direction sideways | --direction
            --set pgw.routes={0.0.0.0/0: '127.71.0.101:4754'} | add a route for 192.0.2.1/32
            """)
    void aBadValueGetsOneMessageBeforeAnythingStarts(String options, String message) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();

        int status = Epc.run(
                new PrintWriter(out), new PrintWriter(err), command(options).toArray(String[]::new));

        assertThat(status).isEqualTo(Epc.BAD_INPUT);
        assertThat(err.toString()).startsWith("epc: ").contains(message).hasLineCount(1);
        assertThat(out.toString()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theTableHasAColumnForEachDirection() {
        DataReport.Figures some = new DataReport.Figures(
                1500, 0.0168, 4501, 4500, 1, 0, 64, new DataReport.Latency(10, 20, 30, 40.4, 5000), 0.5, 9000L);
        DataReport.Figures none = new DataReport.Figures(0, 0, 64, 0, 64, 0, 64, null, null, null);
        StringWriter out = new StringWriter();

        LoadDataCommand.print(
                new DataReport(2, 1400, 3, null, PgwConfig.SgiKind.TUN, "linux", some, none, List.of()),
                new PrintWriter(out));

        assertThat(out.toString().lines().map(line -> line.replaceAll(" {2,}", " | ")))
                .containsSubsequence(
                        "2 UEs, 1400-byte packets, closed loop, SGi tun",
                        " | uplink | downlink",
                        "packets/s | 1,500 | 0",
                        "lost | 1 | 64",
                        "latency p99.9, µs | 40 | -",
                        "packets per CPU-second, S-GW + P-GW | 9,000 | -",
                        "Audit: clean");
    }
}
