package pecan.userplane.charging;

import org.jspecify.annotations.Nullable;
import pecan.runtime.step.Step;
import pecan.userplane.counters.Snapshot;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.gateway.Tunnels;

/** Where a bearer's bytes are counted: a P-GW's one anchor, or an S-GW's two relays. */
public final class BearerTunnels {
    private final Tunnels<?>.Tunnel first;
    private final Tunnels<?>.@Nullable Tunnel downlinkRelay;

    private BearerTunnels(Tunnels<?>.Tunnel first, Tunnels<?>.@Nullable Tunnel downlinkRelay) {
        this.first = first;
        this.downlinkRelay = downlinkRelay;
    }

    public static BearerTunnels anchor(Tunnels<?>.Tunnel anchor) {
        return new BearerTunnels(anchor, null);
    }

    public static BearerTunnels relays(Tunnels<?>.Tunnel uplink, Tunnels<?>.Tunnel downlink) {
        return new BearerTunnels(uplink, downlink);
    }

    Step<Usage> read() {
        return usage(first.counters(), downlinkRelay == null ? null : downlinkRelay.counters());
    }

    Step<Usage> close() {
        return usage(first.close(), downlinkRelay == null ? null : downlinkRelay.close());
    }

    long totalIn(Snapshot snapshot) {
        return first.countersIn(snapshot).forwarded().bytes()
                + (downlinkRelay == null
                        ? 0
                        : downlinkRelay.countersIn(snapshot).forwarded().bytes());
    }

    /** Calls back no later than when so many more bytes have passed. Two relays watch half each, so it may be sooner. */
    void watch(Usage now, long more, Runnable then) {
        if (downlinkRelay == null) {
            first.whenForwarded(now.total() + more, then);
        } else {
            long half = Math.ceilDiv(more, 2);
            first.whenForwarded(now.uplink() + half, then);
            downlinkRelay.whenForwarded(now.downlink() + half, then);
        }
    }

    private static Step<Usage> usage(Step<TunnelCounters> first, @Nullable Step<TunnelCounters> second) {
        return second == null
                ? first.map(
                        both -> new Usage(both.uplink().bytes(), both.downlink().bytes()))
                : first.then(up -> second.map(
                        down -> new Usage(up.relayed().bytes(), down.relayed().bytes())));
    }
}
