package pecan.userplane;

import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;

/** What the user plane tells its gateway, on the node's thread. The tunnel may have changed or gone in the meantime. */
public interface Events {
    /** A packet has come for a tunnel without a next hop. Told once, until it is given one or its packets are discarded. */
    default void holding(Teid local) {}

    /** A peer has said that it has no such tunnel (TS 29.281 §7.3.1). */
    default void errorIndication(TunnelEndpoint remote) {}
}
