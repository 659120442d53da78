package pecan.deploy.core;

import static java.time.Duration.ofMinutes;

import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.runtime.admin.ProcessApi;
import pecan.runtime.capture.Scope;
import pecan.runtime.capture.Timeline;
import pecan.runtime.config.Deployment;
import pecan.runtime.live.AdminClient;
import pecan.runtime.step.Failure;

/** Fetches what a live core's nodes record, on a thread of its own, and passes it on in time order. */
public final class LiveRecording implements AutoCloseable {
    /** A forwarding thread reads the clock a moment before its packet is in the node's backlog. */
    private static final long LAG_NANOS = 5_000_000;

    private final Map<AdminClient, ProcessApi.RecordingId> nodes = new LinkedHashMap<>();
    private final Scope scope;
    private final Timeline timeline;
    private final java.util.function.LongConsumer completeUpTo;
    private final CountDownLatch closing = new CountDownLatch(1);
    private final Thread thread;
    private long lost;

    /** @param completeUpTo is told after each round up to what time everything has been passed on */
    public LiveRecording(
            LiveCore core,
            Scope scope,
            Timeline timeline,
            Duration interval,
            java.util.function.LongConsumer completeUpTo) {
        this.timeline = timeline;
        this.completeUpTo = completeUpTo;
        this.scope = scope;
        core.deployment().nodes().forEach(node -> join(core.client(node.name())));
        thread = Thread.ofPlatform().name("capture").daemon().start(() -> {
            try {
                while (!closing.await(interval.toNanos(), TimeUnit.NANOSECONDS)) {
                    fetch(System.currentTimeMillis() * 1_000_000 - LAG_NANOS);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }

    /** A scope in which every packet between these addresses is recorded once: by its sender, unless that is external. */
    public static Scope scope(Collection<Ipv4Address> addresses, Set<Scope.Extra> extras, Deployment core) {
        return new Scope(
                core.tapped(addresses).stream()
                        .map(address -> new Ipv4Prefix(address, 32))
                        .toList(),
                extras,
                core.config().capture().userPackets());
    }

    /** Records a node from now on, in place of any earlier process of its. */
    public void join(AdminClient node) {
        synchronized (nodes) {
            nodes.put(node, node.call(ProcessApi.START_RECORDING, scope));
        }
    }

    /** Takes what the nodes have now, before one of them ends. */
    public void collect() {
        eachNode((client, id) -> {
            ProcessApi.Batch batch = client.call(ProcessApi.READ_RECORDING, id);
            batch.frames().forEach(timeline::add);
            batch.signals().forEach(timeline::add);
            lost += batch.lost();
        });
    }

    /** Fetches the rest. */
    @Override
    public synchronized void close() {
        if (closing.getCount() == 0) {
            return;
        }
        closing.countDown();
        Processes.await(() -> !thread.isAlive(), ofMinutes(1));
        fetch(Long.MAX_VALUE);
        eachNode((client, id) -> client.call(ProcessApi.STOP_RECORDING, id));
        if (lost > 0) {
            System.err.println(
                    "epc: the capture lacks " + lost + " records, which came faster than they could be written");
        }
    }

    private void fetch(long upTo) {
        collect();
        timeline.advance(upTo);
        completeUpTo.accept(upTo);
    }

    private void eachNode(BiConsumer<AdminClient, ProcessApi.RecordingId> action) {
        synchronized (nodes) {
            nodes.entrySet().removeIf(node -> {
                try {
                    action.accept(node.getKey(), node.getValue());
                    return false;
                } catch (Failure gone) {
                    return true;
                }
            });
        }
    }
}
