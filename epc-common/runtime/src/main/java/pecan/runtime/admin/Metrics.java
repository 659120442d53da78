package pecan.runtime.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import pecan.protocols.qos.BitRate;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;
import pecan.runtime.store.StoreFailure;
import pecan.runtime.world.Environment;

/** One scrape's figures. A node fills it on its own thread, so its counters stay plain fields. */
public final class Metrics {
    public static final String CONTENT_TYPE = PrometheusTextFormatWriter.CONTENT_TYPE;
    private static final String PREFIX = "pecan_";

    /** Prometheus waits 10 s. */
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    private final Map<String, GaugeSnapshot.Builder> gauges = new HashMap<>();
    private final Map<String, CounterSnapshot.Builder> counters = new HashMap<>();

    /** The figures of a node, and those that every node has. Those of a store that cannot be read are left out. */
    public static Step<Metrics> of(Environment env, CoreNode node) {
        Metrics metrics = new Metrics();
        metrics.gauge("ready", "Whether the node has all that it needs to serve", node.waitingFor() == null ? 1 : 0);
        env.tap()
                .sentCounts()
                .forEach((protocol, counts) -> counts.forEach((message, count) -> metrics.counter(
                        "messages_sent",
                        "Signalling messages sent",
                        count,
                        "protocol",
                        protocol.name().toLowerCase(Locale.ROOT),
                        "message",
                        message)));
        env.backlog().report(metrics);
        return env.within(PATIENCE, "its store is silent", node.report(metrics))
                .recover(StoreFailure.class, _ -> Step.done())
                .recover(Timeout.class, _ -> Step.done())
                .map(_ -> metrics);
    }

    /** Labels are given as name, value, name, value. */
    public void gauge(String name, String help, long value, String... labels) {
        fraction(name, help, (double) value, labels);
    }

    /** A gauge in seconds, which the name gains as its ending. */
    public void gauge(String name, String help, Duration value) {
        fraction(name + "_seconds", help, value.toNanos() / 1e9);
    }

    /** A gauge in bytes per second, likewise. */
    public void gauge(String name, String help, BitRate value, String... labels) {
        fraction(name + "_bytes_per_second", help, value.bitsPerSecond() / 8.0, labels);
    }

    private void fraction(String name, String help, double value, String... labels) {
        gauges.computeIfAbsent(
                        name, _ -> GaugeSnapshot.builder().name(PREFIX + name).help(help))
                .dataPoint(GaugeSnapshot.GaugeDataPointSnapshot.builder()
                        .labels(Labels.of(labels))
                        .value(value)
                        .build());
    }

    /** The name gains the ending {@code _total}. */
    public void counter(String name, String help, long value, String... labels) {
        counters.computeIfAbsent(
                        name, _ -> CounterSnapshot.builder().name(PREFIX + name).help(help))
                .dataPoint(CounterSnapshot.CounterDataPointSnapshot.builder()
                        .labels(Labels.of(labels))
                        .value((double) value)
                        .build());
    }

    /** Prometheus's text format. */
    public String text() {
        MetricSnapshots.Builder all = MetricSnapshots.builder();
        gauges.values().forEach(gauge -> all.metricSnapshot(gauge.build()));
        counters.values().forEach(counter -> all.metricSnapshot(counter.build()));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            PrometheusTextFormatWriter.create().write(out, all.build());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }
}
