package pecan.userplane.forwarding;

import java.util.List;
import pecan.protocols.identity.Teid;
import pecan.protocols.octets.Octets;

/** What the engine tells a P-GW of one PDN connection, on the node's thread and in order. */
public interface PdnEvents {
    /** Bytes that one rule has forwarded on one bearer. */
    record Use(Teid bearer, Enforcement.Service service, long uplink, long downlink) {}

    /**
     * What has been forwarded since this was last called, so each byte is told once. It comes before the end of any
     * step that reads or removes one of the connection's anchors, or changes its rules.
     */
    void used(List<Use> uses);

    /** A packet that is the gateway's to answer: neighbour discovery, or HTTP that is being redirected. */
    void addressed(Octets packet);
}
