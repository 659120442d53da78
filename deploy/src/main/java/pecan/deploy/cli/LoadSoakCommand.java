package pecan.deploy.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import pecan.deploy.core.Cleanup;
import pecan.deploy.core.StateFolder;
import pecan.deploy.soak.MemoryTrend;
import pecan.deploy.soak.Schedule;
import pecan.deploy.soak.Soak;
import pecan.deploy.soak.SoakReport;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Durations;
import pecan.sim.load.Inspection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "soak",
        description =
                "Kills the nodes of a core of its own under churn, and checks that nothing is lost and memory is flat.")
final class LoadSoakCommand extends LoadTestCommand {
    private static final Duration LONGEST = Duration.ofDays(30);

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            description = "How long the churn lasts, at least. Default: 30min.")
    private String duration = "30min";

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Chooses the UEs' doings and the order of kills. Default: 1.")
    private long seed = 1;

    @Override
    int measure() {
        Duration length = time("--duration", duration);
        if (!length.isPositive() || length.compareTo(LONGEST) > 0) {
            throw new BadInputException("--duration must be more than 0s, and at most " + Durations.format(LONGEST));
        }
        Deployment configured = configured();
        try (Cleanup cleanup = new Cleanup()) {
            StateFolder state = StateFolder.throwaway();
            AtomicBoolean worthKeeping = new AtomicBoolean();
            cleanup.add(() -> {
                if (worthKeeping.get() && !Cleanup.isExiting()) {
                    err().println("The core's stores and logs stay in " + state.path());
                } else {
                    state.delete();
                }
            });
            Soak soak = new Soak(state, configured, seed, cleanup);
            worthKeeping.set(true);
            SoakReport report = new Schedule(soak, length, seed, err()::println).run();
            worthKeeping.set(!report.failures().isEmpty());
            return conclude(report, out -> print(report, out), List.of(), report.failures());
        }
    }

    private static void print(SoakReport report, PrintWriter out) {
        out.println("Ran for " + Durations.format(Duration.ofSeconds(report.seconds())) + ". Kills: "
                + counts(report.kills()));
        out.println("UEs: " + counts(report.done()) + "; " + whole(report.failed()) + " failed");
        out.println("Changes and top-ups: " + whole(report.changes()) + " acknowledged, "
                + whole(report.failedChanges()) + " not");
        out.println("Charging records: " + whole(report.records()));
        out.println();
        Table bytes = new Table("BYTES", "ARRIVED", "CHARGED", "ALLOWED LOSS");
        report.charged()
                .forEach((book, sums) -> bytes.add(
                        book, whole(sums.arrivedBytes()), whole(sums.chargedBytes()), whole(sums.allowedLossBytes())));
        bytes.print(out);
        SoakReport.Calm calm = report.calm();
        if (calm != null) {
            out.println();
            Table memory = new Table("NODE", "HEAP KB", "LATER", "RESIDENT KB", "LATER");
            calm.memory()
                    .forEach((node, trend) -> memory.add(
                            node,
                            whole(trend.earlier().heapBytes() / 1000),
                            whole(trend.later().heapBytes() / 1000),
                            whole(trend.earlier().residentBytes() / 1000),
                            whole(trend.later().residentBytes() / 1000)));
            memory.print(out);
            if (!calm.judged()) {
                out.println("Memory is not judged, since that takes " + Durations.format(MemoryTrend.SHORTEST_STRETCH)
                        + " without kills.");
            }
        }
        out.println();
        out.println(auditLine(Inspection.Depth.FULL, report.audit()));
        out.println(report.failures().isEmpty() ? "PASS" : "FAIL");
    }

    private static String counts(Map<String, ? extends Number> counts) {
        return counts.entrySet().stream()
                .map(each -> each.getKey() + " " + whole(each.getValue()))
                .collect(joining(", "));
    }
}
