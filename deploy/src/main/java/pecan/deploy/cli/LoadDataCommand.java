package pecan.deploy.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.Cleanup;
import pecan.deploy.report.Plots;
import pecan.protocols.security.Direction;
import pecan.runtime.config.Config;
import pecan.runtime.document.Names;
import pecan.sim.load.Latency;
import pecan.sim.load.data.DataLoad;
import pecan.sim.load.data.DataPlan;
import pecan.sim.load.data.DataReport;
import pecan.sim.load.data.DataReport.Figures;
import pecan.sim.load.data.PacketSizes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "data", description = "Attaches UEs, and measures the throughput, loss and latency of their bearers.")
final class LoadDataCommand extends LoadTestCommand {
    private static final int USUAL_SIZE = 1400;

    enum Way {
        UP,
        DOWN,
        BOTH
    }

    @Option(names = "--ues", paramLabel = "N", description = "How many UEs share the load. Default: 64.")
    private int ues = 64;

    @Option(
            names = "--size",
            paramLabel = "BYTES",
            description =
                    "The length of each IP packet, or imix, or a list such as 64,512,imix. Default: 1400, or the MTU if that is less.")
    private @Nullable String size;

    @Option(names = "--direction", paramLabel = "up|down|both", description = "Default: both, one after the other.")
    private Way direction = Way.BOTH;

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            description = "How long each direction is measured, or each trial of a search. Default: 3s.")
    private String duration = "3s";

    @Option(
            names = "--warm-up",
            paramLabel = "TIME",
            description =
                    "The most time that each direction first runs at full speed, until the gateways get no faster. Default: 10s.")
    private String warmUp = "10s";

    @Option(
            names = "--rate",
            paramLabel = "PPS",
            description =
                    "Offers so many packets a second, whatever becomes of them. Default: as many as get through without loss, which keeps the queues full.")
    private @Nullable Long rate;

    @Option(names = "--search", description = "Finds the highest rate without loss, as in RFC 2544.")
    private boolean search;

    @Override
    int measure() {
        DataPlan plan = plan(LoadTarget.asked(state(), configured()).config());
        try (Cleanup cleanup = new Cleanup()) {
            LoadTarget target = LoadTarget.choose(state(), configured(), ues, cleanup, err());
            DataLoad load = new DataLoad(target.start(cleanup, err()), plan);
            cleanup.add(load::close);
            List<DataReport> reports = load.run();
            return conclude(
                    reports.size() == 1 ? reports.getFirst() : reports,
                    out -> print(reports, out),
                    Plots.of(reports),
                    reports.stream()
                            .flatMap(report -> report.failures().stream())
                            .distinct()
                            .toList());
        }
    }

    private DataPlan plan(Config config) {
        int mtu = config.pgw().mtu();
        DataPlan plan = new DataPlan(
                ues,
                PacketSizes.parse(requireNonNullElse(size, Integer.toString(Math.min(USUAL_SIZE, mtu))), mtu),
                switch (direction) {
                    case UP -> List.of(Direction.UPLINK);
                    case DOWN -> List.of(Direction.DOWNLINK);
                    case BOTH -> List.of(Direction.UPLINK, Direction.DOWNLINK);
                },
                time("--duration", duration),
                time("--warm-up", warmUp),
                rate,
                search);
        plan.check(config);
        return plan;
    }

    static void print(List<DataReport> reports, PrintWriter out) {
        reports.forEach(report -> print(report, out));
        out.println(auditLine(reports.getLast().audit(), reports.getLast().auditFindings()));
    }

    /** A column for each direction. */
    private static void print(DataReport report, PrintWriter out) {
        Long offered = report.offeredPacketsPerSecond();
        boolean searched =
                report.directions().values().stream().anyMatch(figures -> figures.losslessPacketsPerSecond() != null);
        out.println(whole(report.ues()) + (report.ues() == 1 ? " UE, " : " UEs, ")
                + (report.sizeMix() == null
                        ? report.packetBytes() + "-byte packets, "
                        : report.sizeMix() + " of " + report.packetBytes() + " bytes on average, ")
                + (searched ? "search" : offered == null ? "closed loop" : whole(offered) + " packets/s offered")
                + ", SGi "
                + Names.of(report.sgi()));
        out.println("Generator: " + report.generatorIo());
        out.println();
        Table table = new Table(Stream.concat(Stream.of(""), report.directions().keySet().stream())
                .toArray(String[]::new));
        BiConsumer<String, Function<Figures, @Nullable String>> row = (label, cell) -> table.add(Stream.concat(
                        Stream.of(label), report.directions().values().stream().map(cell))
                .toArray());
        if (searched) {
            row.accept("highest rate without loss", figures -> whole(figures.losslessPacketsPerSecond()));
        }
        row.accept("packets/s", figures -> whole(figures.packetsPerSecond()));
        row.accept("Gbit/s", figures -> String.format(Locale.ROOT, "%.3f", figures.gigabitsPerSecond()));
        row.accept("sent", figures -> whole(figures.sent()));
        row.accept("received", figures -> whole(figures.received()));
        row.accept("lost", figures -> whole(figures.lost()));
        if (offered == null && !searched) {
            row.accept("window, packets", figures -> whole(figures.windowPackets()));
        }
        row.accept("latency p50, µs", figures -> micros(figures, Latency::p50));
        row.accept("latency p90, µs", figures -> micros(figures, Latency::p90));
        row.accept("latency p99, µs", figures -> micros(figures, Latency::p99));
        row.accept("latency p99.9, µs", figures -> micros(figures, Latency::p999));
        row.accept("latency max, µs", figures -> micros(figures, Latency::max));
        row.accept("packets per CPU-second, S-GW + P-GW", figures -> whole(figures.packetsPerCpuSecond()));
        table.print(out);
        report.directions().forEach((name, figures) -> {
            if (figures.generatorLimit() != null) {
                out.println("In the " + name + " the generator was the limit, not the core: " + figures.generatorLimit()
                        + ".");
            }
        });
        out.println();
    }

    private static @Nullable String micros(Figures figures, ToDoubleFunction<Latency> percentile) {
        Latency latency = figures.latencyMicros();
        return latency == null ? null : whole(Math.round(percentile.applyAsDouble(latency)));
    }
}
