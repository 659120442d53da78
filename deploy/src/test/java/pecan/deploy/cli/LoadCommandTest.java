package pecan.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.runtime.config.PgwConfig;
import pecan.runtime.document.Json;
import pecan.sim.load.Census;
import pecan.sim.load.Inspection;
import pecan.sim.load.Latency;
import pecan.sim.load.data.DataReport;
import pecan.testing.Outcome;
import tools.jackson.databind.JsonNode;

class LoadCommandTest {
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
        List<String> arguments = new ArrayList<>(List.of("load", "--state", folder.toString()));
        arguments.addAll(List.of(options.split("(?<!:) ")));
        OWN_ADDRESSES.forEach(setting -> arguments.addAll(List.of("--set", setting)));
        return arguments;
    }

    @Test
    @Tag("live")
    void everyPacketIsCountedOnACoreWithEnoughSimsAndAddresses() {
        Outcome outcome = Outcome.of(
                EpcProcess.of(
                        command(
                                "data --ues 3 --size 100 --rate 200 --duration 250ms --warm-up 200ms --json --set lab.subscribers=2 --set apns.internet.pool=10.45.0.0/30")),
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
                        "audit",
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
        assertThat(outcome.err()).contains("throwaway core with 10.0.0.0/8", "Attached 3 of 3", "Detached 3 of 3");
        assertThat(folder).as("the user's state").isEmptyDirectory();
    }

    @Test
    void aRunningCoreIsLoadedAndLeftAsItWasFound() throws IOException {
        Terminal terminal = new Terminal(folder);
        terminal.withCoreUp(() -> {
            JsonNode mixed = terminal.json(
                    "load attach --ues 3 --rate 20 --duration 1s --mix attach=1,service-request=4,tau=2,handover=2,detach=1");
            assertThat(mixed.at("/attach/completed").asInt()).isEqualTo(3);
            assertThat(mixed.at("/mix/procedures").propertyNames())
                    .containsExactly("attach", "service-request", "tau", "handover", "detach");
            assertThat(mixed.at("/mix/procedures/attach/completed").asInt()).isPositive();
            assertThat(mixed.at("/mix/procedures").findValues("failed")).allMatch(count -> count.asInt() == 0);

            assertThat(terminal.epc("load attach --ues 3 --idle").successfulOut())
                    .containsPattern("attach +3 +3 +0 +0")
                    .contains("Audit: clean");

            JsonNode sizes = terminal.json(
                    "load data --ues 2 --size 64,imix --direction up --rate 240 --duration 50ms --warm-up 0s");
            assertThat(sizes.findValues("packetBytes")).map(JsonNode::asInt).containsExactly(64, 346);
            assertThat(sizes.findValues("received")).map(JsonNode::asInt).containsExactly(12, 12);

            assertThat(Census.of(terminal.deployment)).isEqualTo(new Census(0, 0, 0, 0));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            data --ues 0 | --ues must be at least 1
            data --size 43 | --size must be at least 44
            data --size 1401 | over the MTU of 1400
            data --duration 0s | --duration must be longer than zero
            data --duration 3 | --duration: expected a duration with its unit
            data --size 64,,512 | --size: expected
            data --search --rate 5 | leave out --rate
            attach --ues 10000001 | at most 10000000
            attach --rate 0 | --rate must be from 1
            attach --duration 3s | --duration is the length of a --mix
            attach --ignore-overload 5 | must be from 0 to 4
            attach --virtual --set virtual.service-time.mmme=1ms | mme
            attach --mix tua=1 | tau
            attach --mix tau | --mix: expected
            attach --mix tau=0 | a weight above 0
            attach --mix tau=1,tau=2 | names tau twice
            attach --mix handover=1 --idle | leaves no UE connected
            data --rate 0 | --rate must be from 1
            data --direction sideways | --direction
            data --set pgw.routes={0.0.0.0/0: '127.71.0.101:4754'} | add a route for 192.0.2.1/32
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
    void aVirtualCoreShowsWhatItSheds() {
        StringWriter out = new StringWriter();
        List<String> arguments =
                command("attach --virtual --json --ues 1000 --rate 250 --set virtual.service-time.hss=20ms");

        int status =
                Epc.run(new PrintWriter(out), new PrintWriter(new StringWriter()), arguments.toArray(String[]::new));

        JsonNode attach = Json.read(out.toString(), JsonNode.class)
                .path("attach")
                .path("procedures")
                .path("attach");
        assertThat(status).isEqualTo(Epc.DONE);
        assertThat(attach.path("perSecond").asInt()).isBetween(20, 25);
        assertThat(attach.path("shed").asInt())
                .isPositive()
                .isEqualTo(1000 - attach.path("completed").asInt());
    }

    @Test
    void aReportHoldsThePrintedTableAndItsPlot() throws IOException {
        Path report = folder.resolve("load.html");
        List<String> arguments = command("attach --virtual --ues 20");
        arguments.addAll(List.of("--report", report.toString()));

        String table = Terminal.run(arguments.toArray(String[]::new)).successfulOut();

        assertThat(table).containsPattern("attach +20 +20 +0 +0");
        assertThat(Files.readString(report))
                .containsSubsequence("PASS", "load attach", table.strip(), "<svg", "Latency", "<polyline", ">attach<");
    }

    @Test
    void theTableHasAColumnForEachDirection() {
        DataReport.Figures some = new DataReport.Figures(
                1500,
                0.0168,
                4501,
                4500,
                1,
                0,
                64,
                new Latency(10, 20, 30, 40.4, 5000),
                0.5,
                9000L,
                null,
                "its thread was busy");
        DataReport.Figures none = new DataReport.Figures(0, 0, 64, 0, 64, 0, 64, null, null, null, null, null);
        StringWriter out = new StringWriter();

        LoadDataCommand.print(
                List.of(new DataReport(
                        2,
                        1400,
                        null,
                        3,
                        null,
                        PgwConfig.SgiKind.TUN,
                        "linux",
                        some,
                        none,
                        Inspection.Depth.FULL,
                        List.of())),
                new PrintWriter(out));

        assertThat(out.toString().lines().map(line -> line.replaceAll(" {2,}", " | ")))
                .containsSubsequence(
                        "2 UEs, 1400-byte packets, closed loop, SGi tun",
                        " | uplink | downlink",
                        "packets/s | 1,500 | 0",
                        "lost | 1 | 64",
                        "latency p99.9, µs | 40 | -",
                        "packets per CPU-second, S-GW + P-GW | 9,000 | -",
                        "In the uplink the generator was the limit, not the core: its thread was busy.",
                        "Audit: clean");
    }
}
