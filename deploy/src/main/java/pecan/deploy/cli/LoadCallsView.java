package pecan.deploy.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pecan.deploy.calls.CallPlan;
import pecan.deploy.calls.CallReport;
import pecan.deploy.calls.Estimate;
import pecan.deploy.calls.Sweep;
import pecan.deploy.plot.LinePlot;
import pecan.runtime.document.Durations;
import pecan.runtime.document.Names;
import pecan.sim.load.Inspection;

/** The reports of {@code load calls} as tables, as CSV and as a plot. */
final class LoadCallsView {
    private final Sweep sweep;
    private final List<CallReport> reports;

    LoadCallsView(Sweep sweep, List<CallReport> reports) {
        this.sweep = sweep;
        this.reports = reports;
    }

    static String title(CallPlan plan) {
        return Names.of(plan.scheme()) + ", inter-arrival " + Durations.format(plan.interarrival()) + ", link delay "
                + Durations.format(plan.linkDelay()) + ", service time " + Durations.format(plan.serviceTime());
    }

    void print(PrintWriter out) {
        Table times = new Table(
                "SCHEME",
                "INTER-ARRIVAL",
                "LINK",
                "SERVICE",
                "MEAN",
                "95TH",
                "TO ANSWER",
                "FAILED",
                "BUSIEST",
                "E.721");
        for (CallReport report : reports) {
            CallPlan plan = report.plan();
            times.add(
                    plan.scheme(),
                    Durations.format(plan.interarrival()),
                    Durations.format(plan.linkDelay()),
                    Durations.format(plan.serviceTime()),
                    interval(report.setUpMillis().mean()),
                    interval(report.setUpMillis().p95()),
                    interval(report.answerMillis().mean()),
                    report.failed(),
                    String.format(
                            Locale.ROOT,
                            "%s %.0f%%%s",
                            report.busiest().name(),
                            100 * report.busiest().utilisation(),
                            report.saturated() ? " saturated" : ""),
                    report.meetsE721() ? "met" : "not met");
        }
        out.println("Set-up time in ms, from INVITE to ringing, with 95% confidence intervals; "
                + LoadTestCommand.whole(reports.getFirst().plan().calls()) + " calls a row");
        times.print(out);
        if (reports.stream().anyMatch(CallReport::saturated)) {
            out.println(
                    "Where a node is saturated, the times depend on the number of calls and the intervals do not hold.");
        }
        if (reports.stream().anyMatch(report -> report.failed() > 0)) {
            out.println("A failed call counts with the time that its caller waited. --json gives the causes.");
        }
        printNodes(out);
        out.println();
        out.println(LoadTestCommand.auditLine(
                Inspection.Depth.FULL,
                reports.stream()
                        .flatMap(report -> report.auditFindings().stream())
                        .toList()));
    }

    String csv() {
        return Stream.concat(
                        Stream.of(columns(reports.getFirst()).keySet()),
                        reports.stream().map(report -> columns(report).values()))
                .map(cells -> cells.stream().map(String::valueOf).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    LinePlot plot() {
        LinePlot plot = new LinePlot(
                "Mean call set-up time, with 95% confidence intervals",
                sweep.quantity() + " (ms)", "INVITE to ringing (ms)");
        reports.stream()
                .collect(Collectors.groupingBy(report -> report.plan().scheme(), TreeMap::new, Collectors.toList()))
                .forEach((scheme, series) -> plot.add(
                        Names.of(scheme),
                        series.stream()
                                .map(report -> new LinePlot.Point(
                                        sweep.millisIn(report.plan()),
                                        report.setUpMillis().mean().value(),
                                        report.setUpMillis().mean().halfWidth()))
                                .toList()));
        // A saturated node's times would flatten all others.
        return reports.stream().anyMatch(CallReport::saturated) ? plot.logarithmic() : plot;
    }

    private void printNodes(PrintWriter out) {
        out.println();
        out.println("Messages that each node serves for a call");
        Table nodes = new Table(Stream.concat(
                        Stream.of("SCHEME", "AT"),
                        reports.getFirst().nodes().stream().map(CallReport.NodeLoad::name))
                .toArray(String[]::new));
        for (CallReport report : reports) {
            nodes.add(Stream.concat(
                            Stream.of(Names.of(report.plan().scheme()), plain(sweep.millisIn(report.plan())) + "ms"),
                            report.nodes().stream()
                                    .map(node -> String.format(Locale.ROOT, "%.1f", node.messagesPerCall())))
                    .toArray());
        }
        nodes.print(out);
    }

    private static Map<String, Object> columns(CallReport report) {
        CallPlan plan = report.plan();
        Map<String, Object> columns = new LinkedHashMap<>();
        columns.put("scheme", Names.of(plan.scheme()));
        columns.put("interarrival_ms", plain(Sweep.ARRIVALS.millisIn(plan)));
        columns.put("link_delay_ms", plain(Sweep.DELAY.millisIn(plan)));
        columns.put("service_time_ms", plain(Sweep.SERVICE.millisIn(plan)));
        columns.put("set_up_only", plan.setUpOnly());
        columns.put("seed", plan.seed());
        columns.put("calls", plan.calls());
        columns.put("failed", report.failed());
        columns.put("saturated", report.saturated());
        columns.put("meets_e721", report.meetsE721());
        BiConsumer<String, Estimate> put = (name, estimate) -> {
            columns.put(name + "_ms", plain(estimate.value()));
            columns.put(name + "_half_width_ms", plain(estimate.halfWidth()));
        };
        put.accept("set_up_mean", report.setUpMillis().mean());
        put.accept("set_up_p95", report.setUpMillis().p95());
        put.accept("answer_mean", report.answerMillis().mean());
        put.accept("answer_p95", report.answerMillis().p95());
        report.nodes().forEach(node -> columns.put(node.name() + "_messages", plain(node.messagesPerCall())));
        report.nodes().forEach(node -> columns.put(node.name() + "_utilisation", plain(node.utilisation())));
        return columns;
    }

    private static String interval(Estimate estimate) {
        return String.format(Locale.ROOT, "%.0f +/- %.0f", estimate.value(), estimate.halfWidth());
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
