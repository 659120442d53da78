package pecan.deploy.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pecan.deploy.plot.LinePlot;
import pecan.deploy.run.Ladder;
import pecan.runtime.capture.Signal;
import pecan.sim.load.Latency;
import pecan.sim.load.attach.AttachReport;
import pecan.sim.load.data.DataReport;

/** The plots of a scenario and of the load tests. */
public final class Plots {
    private static final int MOST_POINTS = 60;
    private static final String PERCENTILE =
            "nines of the percentile: 0.3 is the median, 1 is p90, 2 is p99, 3 is p99.9";

    private Plots() {}

    /** For a call flow that is not empty. */
    public static LinePlot messages(List<Signal> signals) {
        LinePlot plot = new LinePlot("Signalling", "time, s", "messages so far");
        signals.stream()
                .collect(Collectors.groupingBy(Ladder::protocol, TreeMap::new, Collectors.toList()))
                .forEach((protocol, own) -> {
                    int stride = Math.ceilDiv(own.size(), MOST_POINTS);
                    plot.add(
                            protocol,
                            IntStream.range(0, own.size())
                                    .filter(index -> (own.size() - 1 - index) % stride == 0)
                                    .mapToObj(index -> new LinePlot.Point(
                                            (own.get(index).time()
                                                            - signals.getFirst().time())
                                                    / 1e9,
                                            index + 1))
                                    .toList());
                });
        return plot;
    }

    public static List<LinePlot> of(List<DataReport> reports) {
        LinePlot rates = new LinePlot("Throughput", "packet size, bytes", "packets/s");
        LinePlot latencies = new LinePlot("Latency", PERCENTILE, "µs");
        for (String direction : reports.getFirst().directions().keySet()) {
            List<LinePlot.Point> points = new ArrayList<>();
            for (DataReport report : reports.stream()
                    .sorted(Comparator.comparingInt(DataReport::packetBytes))
                    .toList()) {
                DataReport.Figures figures = requireNonNull(report.directions().get(direction));
                points.add(new LinePlot.Point(report.packetBytes(), (double) figures.packetsPerSecond()));
                addLatency(latencies, direction + ", " + report.packetBytes() + " bytes", figures.latencyMicros());
            }
            rates.add(direction, points);
        }
        return List.of(rates, latencies);
    }

    public static List<LinePlot> of(AttachReport report) {
        LinePlot latencies = new LinePlot("Latency", PERCENTILE, "µs");
        requireNonNullElse(report.mix(), report.attach())
                .procedures()
                .forEach((name, figures) -> addLatency(latencies, name, figures.latencyMicros()));
        List<AttachReport.Phase> tenths = report.tenths();
        return tenths == null
                ? List.of(latencies)
                : List.of(
                        latencies,
                        new LinePlot("Rate as the core fills", "tenth of the UEs", "attaches/s")
                                .add(
                                        "attach",
                                        IntStream.range(0, tenths.size())
                                                .mapToObj(tenth -> new LinePlot.Point(tenth + 1, (double)
                                                        tenths.get(tenth).perSecond()))
                                                .toList()));
    }

    private static void addLatency(LinePlot plot, String name, @Nullable Latency latency) {
        if (latency != null) {
            plot.add(
                    name,
                    List.of(
                            new LinePlot.Point(Math.log10(2), latency.p50()),
                            new LinePlot.Point(1, latency.p90()),
                            new LinePlot.Point(2, latency.p99()),
                            new LinePlot.Point(3, latency.p999())));
        }
    }
}
