package pecan.protocols.identity;

import pecan.protocols.ip.Ipv4Address;

/** Where a GTP tunnel ends: a node's address and the TEID that it chose. */
public record TunnelEndpoint(Ipv4Address address, Teid teid) {
    @Override
    public String toString() {
        return address + " TEID " + teid;
    }
}
