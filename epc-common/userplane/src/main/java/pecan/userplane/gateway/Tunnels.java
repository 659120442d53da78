package pecan.userplane.gateway;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.qos.Qci;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.Holding;
import pecan.runtime.admin.Metrics;
import pecan.runtime.config.Config;
import pecan.runtime.config.GtpConfig;
import pecan.runtime.config.UserPlaneConfig;
import pecan.runtime.document.Names;
import pecan.runtime.gtp.PathMonitor;
import pecan.runtime.gtp.TeidTable;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;
import pecan.runtime.world.Environment;
import pecan.userplane.Events;
import pecan.userplane.PacketIo;
import pecan.userplane.UserPlane;
import pecan.userplane.counters.DropReason;
import pecan.userplane.counters.Snapshot;
import pecan.userplane.counters.Totals;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.counters.Volume;
import pecan.userplane.forwarding.HoldLimits;
import pecan.userplane.forwarding.Pdn;
import pecan.userplane.forwarding.PdnEvents;
import pecan.userplane.forwarding.Sgi;

/** A gateway's GTP-U tunnels: their TEIDs, their entries in the engine, and the supervision of their paths. */
public final class Tunnels<T> {
    /** What happens to a tunnel, told to the gateway with the tunnel's owner. */
    public interface Listener<T> {
        /** A packet waits for the tunnel to be given a next hop. */
        default void holding(T owner) {}

        /** The far end has said that it does not know the tunnel, or has long been silent. */
        void rejected(T owner, TunnelEndpoint remote);
    }

    /** One local TEID, and where its packets go. */
    public final class Tunnel {
        private final T owner;
        private final Teid teid;
        private @Nullable TunnelEndpoint next;
        private @Nullable Step<TunnelCounters> removal;
        private int dscp;

        private Tunnel(T owner, @Nullable TunnelEndpoint next, Predicate<Teid> suits) {
            this.owner = owner;
            teid = teids.allocate(this, suits);
            lead(next);
        }

        public TunnelEndpoint local() {
            return new TunnelEndpoint(address, teid);
        }

        public @Nullable TunnelEndpoint next() {
            return next;
        }

        /** With null, packets are held. The End Marker closes the old path. */
        public void redirect(@Nullable TunnelEndpoint to, boolean endMarker) {
            if (!isClosed()) {
                lead(to);
                changing(engine.redirect(teid, to, endMarker));
            }
        }

        public void discardHeld() {
            if (!isClosed()) {
                changing(engine.discardHeld(teid));
            }
        }

        /** Marks what it sends with the DSCP of this class. */
        public void mark(Qci qci) {
            int wanted = config.dscpOf(qci);
            if (!isClosed() && wanted != dscp) {
                dscp = wanted;
                changing(engine.mark(teid, wanted));
            }
        }

        /** For an anchor. The change runs on the engine's thread, so it must use only immutable values. */
        public void changePdn(Consumer<Pdn> change) {
            if (!isClosed()) {
                changing(engine.changePdn(teid, change));
            }
        }

        /** For an anchor: sends the UE a packet of the gateway's own. */
        public void say(IpPacket packet) {
            if (!isClosed()) {
                engine.say(teid, packet.encode());
            }
        }

        /** Calls back once, when it has forwarded so many bytes in all, unless it has been closed by then. */
        public void whenForwarded(long bytes, Runnable then) {
            if (!isClosed()) {
                changing(engine.whenForwarded(teid, bytes, () -> {
                    if (!isClosed()) {
                        then.run();
                    }
                }));
            }
        }

        public Step<TunnelCounters> counters() {
            return removal != null ? removal.shielded() : engine.counters(teid);
        }

        /** Gives its final counts. */
        public Step<TunnelCounters> close() {
            if (removal == null) {
                lead(null);
                teids.release(teid);
                removal = engine.remove(teid);
                changing(removal);
            }
            return removal.shielded();
        }

        public TunnelCounters countersIn(Snapshot snapshot) {
            return snapshot.tunnels().getOrDefault(teid, TunnelCounters.ZERO);
        }

        private void changing(Step<?> change) {
            latest.set(engine.laneOf(teid), change);
        }

        private boolean isClosed() {
            return removal != null;
        }

        private void lead(@Nullable TunnelEndpoint to) {
            paths.move(next, to);
            if (next != null) {
                byNextHop.computeIfPresent(
                        next,
                        (_, sharing) -> sharing.size() == 1
                                ? null
                                : sharing.stream()
                                        .filter(other -> !other.equals(this))
                                        .toList());
            }
            if (to != null) {
                byNextHop.merge(
                        to,
                        List.of(this),
                        (sharing, added) ->
                                Stream.concat(sharing.stream(), added.stream()).toList());
            }
            next = to;
        }
    }

    private final Ipv4Address address;
    private final UserPlaneConfig config;
    private final UserPlane engine;
    private final TeidTable<Tunnel> teids;
    /** Several share a next hop while a handover is being prepared. */
    private final Map<TunnelEndpoint, List<Tunnel>> byNextHop = new HashMap<>();

    private final PathMonitor paths;
    /** Each worker's last change. */
    private final List<Step<?>> latest;

    public Tunnels(Environment env, Config config, Ipv4Address address, @Nullable Sgi sgi, Listener<T> listener) {
        this.address = address;
        this.config = config.userPlane();
        teids = new TeidTable<>(env.random());
        engine = UserPlane.open(
                env,
                new UserPlane.Settings(
                        PacketIo.valueOf(config.userPlane().io().name()),
                        config.userPlane().workers(),
                        new HoldLimits(
                                config.sgw().bufferPackets(),
                                config.sgw().bufferBytes().bytes())),
                address,
                sgi,
                new Events() {
                    @Override
                    public void holding(Teid local) {
                        Tunnel tunnel = teids.find(local);
                        if (tunnel != null && tunnel.next == null) {
                            listener.holding(tunnel.owner);
                        }
                    }

                    @Override
                    public void errorIndication(TunnelEndpoint remote) {
                        rejected(remote, listener);
                    }
                });
        latest = new ArrayList<>(Collections.nCopies(engine.workers(), Step.done()));
        paths = new PathMonitor(
                env,
                config.gtp(),
                "GTP-U",
                peer -> echo(env, config.gtp(), peer, config.gtp().n3()),
                peer -> pathFailed(env, peer, listener));
    }

    /** Passes packets on to the next hop, or holds them until there is one. */
    public Tunnel relay(T owner, @Nullable TunnelEndpoint next) {
        Tunnel tunnel = new Tunnel(owner, next, _ -> true);
        tunnel.changing(engine.addRelay(tunnel.teid, next));
        return tunnel;
    }

    /** Joins a PDN connection's default bearer to SGi. */
    public Tunnel anchor(T owner, UeAddress ue, TunnelEndpoint downlink, PdnEvents events) {
        Tunnel tunnel = new Tunnel(owner, downlink, teid -> engine.laneOf(teid) == engine.laneOf(ue));
        tunnel.changing(engine.addAnchor(tunnel.teid, ue, downlink, events));
        return tunnel;
    }

    /** Adds a dedicated bearer's anchor, as yet without a downlink. */
    public Tunnel anchorBeside(T owner, Tunnel defaultBearer) {
        Tunnel tunnel = new Tunnel(owner, null, teid -> engine.laneOf(teid) == engine.laneOf(defaultBearer.teid));
        tunnel.changing(engine.addDedicated(tunnel.teid, defaultBearer.teid));
        return tunnel;
    }

    /** Ends once every change so far is in force. A gateway answers its peer only then. */
    public Step<Void> inForce() {
        Step<Void> all = latest.getFirst().shielded().ignoreValue();
        for (int lane = 1; lane < latest.size(); lane++) {
            Step<Void> change = latest.get(lane).shielded().ignoreValue();
            all = all.then(() -> change);
        }
        return all;
    }

    public Step<Snapshot> snapshot() {
        return engine.counters();
    }

    /** A gateway's state, given its sessions and the number of tunnels that they account for. */
    public GatewayApi.State state(
            Snapshot snapshot, List<GatewayApi.Session> sessions, int owned, List<Holding> others) {
        Totals totals = snapshot.totals();
        Map<String, GatewayApi.Volume> drops = new TreeMap<>();
        totals.drops().forEach((reason, volume) -> drops.put(Names.of(reason), volume(volume)));
        List<Holding> holdings = new ArrayList<>(others);
        holdings.add(new Holding("user-plane TEIDs", teids.size(), owned));
        holdings.add(new Holding("forwarding entries", snapshot.tunnels().size(), owned));
        GatewayApi.Traffic traffic = new GatewayApi.Traffic(
                volume(totals.received()), volume(totals.forwarded()), volume(totals.held()), drops);
        return new GatewayApi.State(engine.description(), sessions, traffic, holdings);
    }

    public static GatewayApi.Volume volume(Volume volume) {
        return new GatewayApi.Volume(volume.packets(), volume.bytes());
    }

    public Step<Void> report(Metrics metrics) {
        paths.report(metrics);
        metrics.gauge("tunnels", "GTP-U tunnels that end here", teids.size());
        return engine.totals().thenDo(totals -> {
            count(metrics, "received", totals.received());
            count(metrics, "forwarded", totals.forwarded());
            for (DropReason reason : DropReason.values()) {
                count(metrics, "dropped", totals.dropped(reason), "reason", Names.of(reason));
            }
        });
    }

    public void close() {
        engine.close();
    }

    /** TS 23.007 §20.3: as if the peer had said of each tunnel that it does not know it. */
    private void pathFailed(Environment env, Ipv4Address peer, Listener<T> listener) {
        env.pace(
                byNextHop.keySet().stream()
                        .filter(next -> next.address().equals(peer))
                        .toList(),
                next -> rejected(next, listener));
    }

    private void rejected(TunnelEndpoint next, Listener<T> listener) {
        for (Tunnel tunnel : byNextHop.getOrDefault(next, List.of())) {
            if (next.equals(tunnel.next)) {
                listener.rejected(tunnel.owner, next);
            }
        }
    }

    private static void count(Metrics metrics, String fate, Volume volume, String... labels) {
        metrics.counter("user_" + fate + "_packets", "User packets " + fate, volume.packets(), labels);
        metrics.counter("user_" + fate + "_bytes", "Bytes of user IP packets " + fate, volume.bytes(), labels);
    }

    private Step<Void> echo(Environment env, GtpConfig gtp, Ipv4Address peer, int retries) {
        Step<Void> answer = env.within(gtp.t3(), "no echo", engine.echo(peer));
        return retries == 0 ? answer : answer.recover(Timeout.class, timeout -> echo(env, gtp, peer, retries - 1));
    }
}
