package pecan.userplane.forwarding;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.qos.RateLimit;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.counters.Volume;
import pecan.userplane.packet.FlowMatcher;
import pecan.userplane.packet.PacketFields;

/** Both directions of a bearer at a P-GW. Its rules count its packets. */
final class Anchor extends Tunnel {
    final Pdn pdn;
    /** The MBR of a bearer with a guaranteed rate, which takes the place of the APN-AMBR. */
    @Nullable
    RateLimit limit;
    /** The uplink that a dedicated bearer takes. */
    @Nullable
    FlowMatcher admitted;

    private final boolean isDefault;
    private TunnelCounters collected = TunnelCounters.ZERO;

    Anchor(Teid local, @Nullable TunnelEndpoint downlink, Pdn pdn, boolean isDefault) {
        super(local, downlink);
        this.pdn = pdn;
        this.isDefault = isDefault;
    }

    boolean isDefault() {
        return isDefault;
    }

    /** Uplink bearer binding verification, TS 23.203 §6.2.2.2. A UE may always make do with its default bearer. */
    boolean takes(Rule rule, PacketFields packet) {
        return isDefault || rule.bearer.equals(this) || (admitted != null && admitted.matches(packet));
    }

    void collect(Volume uplink, Volume downlink) {
        collected = collected.plus(new TunnelCounters(Volume.ZERO, uplink, downlink));
    }

    @Override
    void count(int length) {
        super.count(length);
        pdn.count(length);
    }

    @Override
    long touch() {
        return pdn.touch(true);
    }

    @Override
    TunnelCounters counters() {
        return collected.plus(pdn.uncollectedOn(this));
    }
}
