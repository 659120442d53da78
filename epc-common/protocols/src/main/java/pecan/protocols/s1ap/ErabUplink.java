package pecan.protocols.s1ap;

import static pecan.protocols.ran.CommonTypes.E_RAB_ID;
import static pecan.protocols.ran.CommonTypes.TUNNEL_ENDPOINT;
import static pecan.protocols.ran.Containers.ieSequence;

import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.per.PerType;

/** A bearer whose uplink moves to another S-GW, and that S-GW's end of its tunnel. */
public record ErabUplink(Ebi ebi, TunnelEndpoint uplink) {
    static final PerType<ErabUplink> TYPE = ieSequence(ErabUplink.class, E_RAB_ID, TUNNEL_ENDPOINT);
}
