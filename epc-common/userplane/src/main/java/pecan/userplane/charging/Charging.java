package pecan.userplane.charging;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.cdr.ClosingCause;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.OfcsApi;
import pecan.runtime.config.ChargingConfig;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Step;
import pecan.runtime.store.Storage;
import pecan.runtime.world.Environment;
import pecan.userplane.counters.Snapshot;

/** A gateway's offline charging: the meters of its bearers, and the way of their records to the OFCS. */
public final class Charging {
    private static final int LONGEST_NODE_ID = 20;

    private final Environment env;
    private final ChargingConfig config;
    private final Cdr.Type type;
    private final Ipv4Address address;
    private final String nodeId;
    private final long started;
    private final OfcsLink ofcs;
    private final Outbox outbox;
    private final Set<Meter> meters = new LinkedHashSet<>();

    public Charging(Environment env, NodeConfig node, Cdr.Type type, Storage storage) {
        this.env = env;
        this.type = type;
        config = node.config().charging();
        address = node.address();
        nodeId = node.name().substring(0, Math.min(node.name().length(), LONGEST_NODE_ID));
        started = env.now().getEpochSecond();
        ofcs = OfcsLink.of(env, node);
        outbox = new Outbox(env, config, ofcs, new Spool(storage, node.name()));
    }

    /** Sends what an earlier run has left in the spool. */
    public void start() {
        outbox.deliver();
    }

    /** Refuses a new session while its records could not be kept. */
    public void requireSpool() {
        String problem = outbox.diskProblem();
        if (problem != null) {
            throw new Rejection(Cause.NO_RESOURCES_AVAILABLE, problem);
        }
    }

    /** Opens a new bearer's first record. From now on its tunnels are closed through the meter. */
    public Meter open(BearerTunnels tunnels, Meter.Party party, Meter.Whereabouts whereabouts) {
        Meter meter = new Meter(this, tunnels, party, whereabouts);
        if (isOn()) {
            meters.add(meter);
            meter.watch();
        }
        return meter;
    }

    /**
     * Null while charging is off.
     *
     * @param exempt the bytes that have been forwarded on no bearer
     */
    public GatewayApi.@Nullable Charges state(Snapshot snapshot, long exempt) {
        if (!isOn()) {
            return null;
        }
        return new GatewayApi.Charges(
                snapshot.totals().forwarded().bytes() - exempt,
                meters.stream().mapToLong(meter -> meter.unrecordedIn(snapshot)).sum(),
                outbox.waitingBytes(),
                meters.size(),
                outbox.recentBytes(),
                started,
                new OfcsApi.Series(address, outbox.first(), outbox.acknowledged()));
    }

    public void report(Metrics metrics) {
        ofcs.report(metrics);
        metrics.gauge("cdrs_open", "Open charging data records", meters.size());
        metrics.gauge("cdrs_waiting", "Closed records that the OFCS has yet to acknowledge", outbox.waitingRecords());
    }

    /** Closes every bearer's tunnels and record. What the OFCS does not take soon stays in the spool. */
    public Step<Void> stop() {
        return Step.all(List.copyOf(meters).stream()
                        .map(meter -> meter.close(ClosingCause.MANAGEMENT_INTERVENTION))
                        .toList())
                .then(outbox::stop);
    }

    /** Whether the meter was being charged. */
    boolean forget(Meter meter) {
        return meters.remove(meter);
    }

    boolean isOn() {
        return config.offline();
    }

    Environment env() {
        return env;
    }

    ChargingConfig config() {
        return config;
    }

    Cdr.Type type() {
        return type;
    }

    Ipv4Address address() {
        return address;
    }

    String nodeId() {
        return nodeId;
    }

    Outbox outbox() {
        return outbox;
    }
}
