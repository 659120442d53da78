package pecan.protocols.s1ap;

import pecan.protocols.identity.Ebi;
import pecan.protocols.per.PerType;
import pecan.protocols.identity.TunnelEndpoint;
import static pecan.protocols.ran.Containers.ieSequence;
import static pecan.protocols.ran.CommonTypes.E_RAB_ID;
import static pecan.protocols.ran.CommonTypes.TUNNEL_ENDPOINT;
/** A bearer that the eNB has set up, and the eNB's end of its tunnel. */
public record ErabSetUp(Ebi ebi, TunnelEndpoint downlink) {
    static final PerType<ErabSetUp> TYPE = ieSequence(ErabSetUp.class, E_RAB_ID, TUNNEL_ENDPOINT);
}
