package pecan.protocols.qos;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.PortRange;

/**
 * Picks packets of one PDN connection: a packet filter of a TFT, or a service data flow filter of a PCC rule. A null
 * part matches anything.
 *
 * @param remote the addresses of the UE's peer
 */
public record FlowFilter(
        FlowDirection direction,
        @Nullable IpProtocol protocol,
        @Nullable IpPrefix remote,
        @Nullable PortRange remotePorts,
        @Nullable PortRange uePorts,
        @Nullable TrafficClass trafficClass) {
    public static final FlowFilter ANY = new FlowFilter(FlowDirection.BOTH, null, null, null, null, null);

    /** The IPv4 type of service or IPv6 traffic class, in the bits of the mask. */
    public record TrafficClass(int value, int mask) {}

    public FlowFilter {
        if (direction == FlowDirection.NONE) {
            throw new IllegalArgumentException("a filter's direction is up, down or both");
        }
    }
}
