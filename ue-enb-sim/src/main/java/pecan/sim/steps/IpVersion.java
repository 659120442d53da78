package pecan.sim.steps;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.PdnType;
import pecan.sim.ue.PdnConnection;

/** Which of a connection's addresses a step uses. */
public enum IpVersion {
    IPV4,
    IPV6;

    /** Null is IPv4, if the connection has that. */
    static IpAddress addressOn(PdnConnection pdn, @Nullable IpVersion version) {
        return version == null ? pdn.address() : pdn.address(version == IPV4 ? PdnType.IPV4 : PdnType.IPV6);
    }

    static IpVersion of(IpAddress address) {
        return address instanceof Ipv4Address ? IPV4 : IPV6;
    }
}
