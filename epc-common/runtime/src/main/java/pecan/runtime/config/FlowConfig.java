package pecan.runtime.config;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.PortRange;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.FlowFilter;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;

/** A packet filter, as people write it. What it leaves out matches anything. */
public record FlowConfig(
        @Doc("The way that the packets go.") @Default("both")
        FlowDirection direction,

        @Doc("udp, tcp, icmp, icmpv6, esp, sctp or a number.") @Nullable
        IpProtocol protocol,

        @Doc("The address or prefix of the UE's peer.") @Nullable
        IpPrefix remote,

        @Doc("The peer's port, or a range such as 5000-5010.") @Nullable
        PortRange remotePort,

        @Doc("The UE's port, or a range.") @Nullable PortRange uePort) {
    public FlowConfig {
        if (direction == FlowDirection.NONE) {
            throw new IllegalArgumentException("a flow's direction is up, down or both");
        }
    }

    public FlowFilter filter() {
        return new FlowFilter(direction, protocol, remote, remotePort, uePort, null);
    }
}
