package pecan.userplane.forwarding;

import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;

/** What a forwarder leaves to the node's thread, where these are called. */
public interface ControlPath {
    /** A GTP-U message that is neither a G-PDU nor an End Marker. */
    void signalling(Endpoint from, Octets message);

    void unknownTunnel(Endpoint from, Teid teid);

    void unsupportedExtension(Endpoint from);

    void endMarkerSent(TunnelEndpoint to);

    void holding(Teid local);
}
