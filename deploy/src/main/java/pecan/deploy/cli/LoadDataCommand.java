package pecan.deploy.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.Cleanup;
import pecan.deploy.core.CoreLease;
import pecan.protocols.security.Direction;
import pecan.runtime.config.Config;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Durations;
import pecan.runtime.document.Json;
import pecan.runtime.document.Names;
import pecan.runtime.live.LiveEnvironment;
import pecan.sim.load.DataLoad;
import pecan.sim.load.DataPlan;
import pecan.sim.load.DataReport;
import pecan.sim.load.DataReport.Figures;
import pecan.sim.load.DataReport.Latency;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "data", description = "Attaches UEs, and measures the throughput, loss and latency of their bearers.")
final class LoadDataCommand extends EpcCommand {
    private static final int USUAL_SIZE = 1400;
    private static final int MOST_FAILURES_SHOWN = 20;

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
            description = "The length of each IP packet. Default: 1400, or the MTU if that is less.")
    private @Nullable Integer size;

    @Option(names = "--direction", paramLabel = "up|down|both", description = "Default: both, one after the other.")
    private Way direction = Way.BOTH;

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            description = "How long each direction is measured. Default: 3s.")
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

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public Integer call() {
        DataReport report = measure(plan(LoadTarget.asked(state(), configured()).config()));
        if (json) {
            out().println(Json.pretty(report));
        } else {
            print(report, out());
        }
        List<String> failures = report.failures();
        failures.stream().limit(MOST_FAILURES_SHOWN).forEach(failure -> err().println("epc: " + failure));
        if (failures.size() > MOST_FAILURES_SHOWN) {
            err().println("and " + (failures.size() - MOST_FAILURES_SHOWN) + " more; --json shows them all");
        }
        return failures.isEmpty() ? Epc.DONE : Epc.FAILED;
    }

    private DataPlan plan(Config config) {
        DataPlan plan = new DataPlan(
                ues,
                requireNonNullElse(size, Math.min(USUAL_SIZE, config.pgw().mtu())),
                switch (direction) {
                    case UP -> List.of(Direction.UPLINK);
                    case DOWN -> List.of(Direction.DOWNLINK);
                    case BOTH -> List.of(Direction.UPLINK, Direction.DOWNLINK);
                },
                time("--duration", duration),
                time("--warm-up", warmUp),
                rate);
        plan.check(config);
        return plan;
    }

    private DataReport measure(DataPlan plan) {
        try (Cleanup cleanup = new Cleanup()) {
            LoadTarget target = LoadTarget.choose(state(), configured(), plan.ues(), cleanup, err());
            CoreLease lease = target.lease();
            cleanup.add(lease::stop);
            lease.start();
            LiveEnvironment env = new LiveEnvironment("sim");
            cleanup.add(env::close);
            DataLoad load = new DataLoad(env, lease.deployment(), lease.core().admin(env), plan, err()::println);
            cleanup.add(load::close);
            if (target.kind() == LoadTarget.Kind.RUNNING) {
                cleanup.add(load::withdraw);
            }
            return load.run(target.sims());
        }
    }

    private static Duration time(String option, String text) {
        try {
            return Durations.parse(text);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(option + ": " + e.getMessage());
        }
    }

    /** A column for each direction. */
    static void print(DataReport report, PrintWriter out) {
        Long offered = report.offeredPacketsPerSecond();
        out.println(report.ues() + (report.ues() == 1 ? " UE, " : " UEs, ") + report.packetBytes() + "-byte packets, "
                + (offered == null ? "closed loop" : whole(offered) + " packets/s offered") + ", SGi "
                + Names.of(report.sgi()));
        out.println("Generator: " + report.generatorIo());
        out.println();
        Table table = new Table(Stream.concat(Stream.of(""), report.directions().keySet().stream())
                .toArray(String[]::new));
        BiConsumer<String, Function<Figures, @Nullable String>> row = (label, cell) -> table.add(Stream.concat(
                        Stream.of(label), report.directions().values().stream().map(cell))
                .toArray());
        row.accept("packets/s", figures -> whole(figures.packetsPerSecond()));
        row.accept("Gbit/s", figures -> String.format(Locale.ROOT, "%.3f", figures.gigabitsPerSecond()));
        row.accept("sent", figures -> whole(figures.sent()));
        row.accept("received", figures -> whole(figures.received()));
        row.accept("lost", figures -> whole(figures.lost()));
        if (offered == null) {
            row.accept("window, packets", figures -> whole(figures.windowPackets()));
        }
        row.accept("latency p50, µs", figures -> micros(figures, Latency::p50));
        row.accept("latency p90, µs", figures -> micros(figures, Latency::p90));
        row.accept("latency p99, µs", figures -> micros(figures, Latency::p99));
        row.accept("latency p99.9, µs", figures -> micros(figures, Latency::p999));
        row.accept("latency max, µs", figures -> micros(figures, Latency::max));
        row.accept("packets per CPU-second, S-GW + P-GW", figures -> whole(figures.packetsPerCpuSecond()));
        table.print(out);
        out.println();
        out.println("Audit: " + (report.auditFindings().isEmpty() ? "clean" : "failed"));
    }

    private static @Nullable String whole(@Nullable Number number) {
        return number == null ? null : String.format(Locale.ROOT, "%,d", number.longValue());
    }

    private static @Nullable String micros(Figures figures, ToDoubleFunction<Latency> percentile) {
        Latency latency = figures.latencyMicros();
        return latency == null ? null : whole(Math.round(percentile.applyAsDouble(latency)));
    }
}
