package pecan.userplane.charging;

import java.util.Map;
import java.util.function.Supplier;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.step.Step;
import pecan.userplane.counters.Snapshot;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.gateway.Tunnels;

/** Where a bearer's bytes are counted. */
public sealed interface BearerTunnels {
    Step<Reading> read();

    Step<Reading> close();

    long totalIn(Snapshot snapshot);

    /** Calls back no later than when so many more bytes have passed. */
    void watch(Usage now, long more, Runnable then);

    /**
     * A P-GW's one tunnel.
     *
     * @param told all that the engine has told of it, which reading the tunnel brings up to date
     */
    record Anchor(Tunnels<?>.Tunnel tunnel, Supplier<Reading> told) implements BearerTunnels {
        @Override
        public Step<Reading> read() {
            return tunnel.counters().map(_ -> told.get());
        }

        @Override
        public Step<Reading> close() {
            return tunnel.close().map(_ -> told.get());
        }

        @Override
        public long totalIn(Snapshot snapshot) {
            return tunnel.countersIn(snapshot).forwarded().bytes();
        }

        @Override
        public void watch(Usage now, long more, Runnable then) {
            tunnel.whenForwarded(now.total() + more, then);
        }
    }

    /** An S-GW's two. They watch half a volume each, so they may call back early. */
    record Relays(Tunnels<?>.Tunnel uplink, Tunnels<?>.Tunnel downlink) implements BearerTunnels {
        @Override
        public Step<Reading> read() {
            return reading(uplink.counters(), downlink.counters());
        }

        @Override
        public Step<Reading> close() {
            return reading(uplink.close(), downlink.close());
        }

        @Override
        public long totalIn(Snapshot snapshot) {
            return uplink.countersIn(snapshot)
                    .plus(downlink.countersIn(snapshot))
                    .forwarded()
                    .bytes();
        }

        @Override
        public void watch(Usage now, long more, Runnable then) {
            long half = Math.ceilDiv(more, 2);
            uplink.whenForwarded(now.uplink() + half, then);
            downlink.whenForwarded(now.downlink() + half, then);
        }

        private static Step<Reading> reading(Step<TunnelCounters> uplink, Step<TunnelCounters> downlink) {
            return uplink.then(up -> downlink.map(down -> new Reading(Map.of(
                    RatingGroup.DEFAULT,
                    new Usage(up.relayed().bytes(), down.relayed().bytes())))));
        }
    }
}
