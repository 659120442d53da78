package pecan.deploy.cli;

import static java.util.stream.Collectors.joining;
import static pecan.deploy.cli.LoadTestCommand.whole;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.sim.load.Latency;
import pecan.sim.load.attach.AttachReport;
import pecan.sim.load.attach.AttachReport.Figures;
import pecan.sim.load.attach.AttachReport.Phase;

/** A signalling load test's report, for people. */
record LoadAttachView(PrintWriter out) {
    private static final long MEGABYTE = 1_000_000;

    void print(AttachReport report) {
        print(whole(report.ues()) + (report.ues() == 1 ? " UE attaches" : " UEs attach"), report.attach(), report);
        if (report.tenths() != null) {
            printTenths(report.tenths());
        }
        if (report.mix() != null) {
            print("The mix", report.mix(), report);
        }
        if (report.bytesPerUe() != null) {
            out.println("Resident memory of all nodes grew by " + whole(report.bytesPerUe()) + " bytes for each UE.");
        }
        out.println(LoadTestCommand.auditLine(report.audit(), report.auditFindings()));
    }

    private void print(String title, Phase phase, AttachReport report) {
        out.println(title + ": " + decimal(phase.seconds()) + " s, "
                + (phase.window() == null
                        ? whole(report.offeredPerSecond()) + " a second offered"
                        : phase.window() + " in flight"));
        out.println();
        Table procedures = new Table(
                "",
                "offered",
                "completed",
                "failed",
                "skipped",
                "shed",
                "a second",
                "p50, ms",
                "p90",
                "p99",
                "p99.9",
                "max");
        phase.procedures()
                .forEach((name, figures) -> procedures.add(
                        name,
                        whole(figures.offered()),
                        whole(figures.completed()),
                        whole(figures.failed()),
                        whole(figures.skipped()),
                        whole(figures.shed()),
                        whole(figures.perSecond()),
                        millis(figures, Latency::p50),
                        millis(figures, Latency::p90),
                        millis(figures, Latency::p99),
                        millis(figures, Latency::p999),
                        millis(figures, Latency::max)));
        procedures.print(out);
        out.println();
        if (phase.proceduresPerCpuSecond() != null) {
            out.println("CPU seconds: "
                    + phase.cpuSeconds().entrySet().stream()
                            .map(node -> node.getKey() + " " + decimal(node.getValue()))
                            .collect(joining(", "))
                    + "; the generator " + decimal(phase.generatorCpuSeconds()));
            out.println("Procedures per CPU-second of all nodes: " + whole(phase.proceduresPerCpuSecond()));
        }
        if (phase.generatorLimit() != null) {
            out.println("The generator was the limit, not the core: " + phase.generatorLimit() + ".");
        }
        out.println();
    }

    private void printTenths(List<Phase> tenths) {
        List<String> nodes = List.copyOf(tenths.getFirst().cpuSeconds().keySet());
        Table table = new Table(Stream.concat(
                        Stream.of("UEs", "a second", "per CPU-second", "p50, ms", "p99"),
                        Stream.concat(nodes.stream().map(node -> node + ", s/MB"), Stream.of("limit")))
                .toArray(String[]::new));
        long attached = 0;
        for (Phase tenth : tenths) {
            attached += tenth.completed();
            Figures figures = tenth.procedures().values().iterator().next();
            List<@Nullable String> cells = new ArrayList<>();
            cells.add(whole(attached));
            cells.add(whole(tenth.perSecond()));
            cells.add(whole(tenth.proceduresPerCpuSecond()));
            cells.add(millis(figures, Latency::p50));
            cells.add(millis(figures, Latency::p99));
            nodes.forEach(node -> cells.add(use(tenth, node)));
            cells.add(tenth.generatorLimit() == null ? "" : "generator");
            table.add(cells.toArray());
        }
        table.print(out);
        out.println();
    }

    /** CPU seconds and resident megabytes. */
    private static String use(Phase phase, String node) {
        Double cpu = phase.cpuSeconds().get(node);
        Long bytes = phase.residentBytes().get(node);
        return (cpu == null ? "-" : decimal(cpu)) + "/" + (bytes == null ? "-" : whole(bytes / MEGABYTE));
    }

    private static @Nullable String millis(Figures figures, ToDoubleFunction<Latency> percentile) {
        Latency latency = figures.latencyMicros();
        return latency == null ? null : String.format(Locale.ROOT, "%,.1f", percentile.applyAsDouble(latency) / 1000);
    }

    private static String decimal(double value) {
        return String.format(Locale.ROOT, "%,.2f", value);
    }
}
