package pecan.protocols.s1ap;

import static pecan.protocols.ran.CommonTypes.E_RAB_ID;
import static pecan.protocols.ran.CommonTypes.TUNNEL_ENDPOINT;
import static pecan.protocols.ran.Containers.ieSequence;

import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.per.PerType;

/** A bearer that the eNB has set up, and the eNB's end of its tunnel. */
public record ErabSetUp(Ebi ebi, TunnelEndpoint downlink) {
    static final PerType<ErabSetUp> TYPE = ieSequence(ErabSetUp.class, E_RAB_ID, TUNNEL_ENDPOINT);
}
