package pecan.mme.session;

import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.UeContext;
import pecan.mme.detach.NetworkDetach;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.esm.PdnDisconnectReject;
import pecan.protocols.nas.esm.PdnDisconnectRequest;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.Pti;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/**
 * The end of one PDN connection, TS 23.401 §5.10.3 and §5.4.4. An idle UE is not paged for it: it learns of it from the
 * bearers that it gets when it next connects.
 */
public final class PdnDisconnect extends SessionProcedure {
    private static final Logger LOG = LoggerFactory.getLogger(PdnDisconnect.class);

    private enum Initiator {
        UE,
        MME,
        /** It deletes the session by itself, once it has its answer. */
        PGW,
        /** It has released the radio bearer, from which the UE knows. */
        ENB
    }

    private final Initiator by;
    private final Ebi ebi;
    private final Pti pti;

    private boolean removed;

    private PdnDisconnect(UeContext ue, Initiator by, Ebi ebi, Pti pti) {
        super(ue, by == Initiator.PGW);
        this.by = by;
        this.ebi = ebi;
        this.pti = pti;
    }

    public static PdnDisconnect byUe(UeContext ue, PdnDisconnectRequest request) {
        return new PdnDisconnect(ue, Initiator.UE, request.linkedEbi(), request.pti());
    }

    /** Runs it, and says whether the connection has gone. */
    public static Step<Boolean> forMme(UeContext ue, Pdn pdn) {
        PdnDisconnect disconnect =
                new PdnDisconnect(ue, Initiator.MME, pdn.defaultBearer().ebi(), Pti.NONE);
        return ue.agenda().start(disconnect).map(ended -> disconnect.removed);
    }

    /** Runs it, and says whether the connection has gone. */
    static Step<Boolean> forPgw(UeContext ue, Ebi defaultBearer) {
        PdnDisconnect disconnect = new PdnDisconnect(ue, Initiator.PGW, defaultBearer, Pti.NONE);
        return ue.agenda().start(disconnect).map(ended -> disconnect.removed);
    }

    /** The eNB has released these bearers. Dedicated ones go alone, TS 23.401 §5.4.4.2. */
    public static void byEnb(UeContext ue, List<Ebi> released) {
        ue.sessions().release(bearer -> released.contains(bearer.ebi()));
        released.stream()
                .filter(ebi -> ue.sessions().pdn(ebi).isPresent())
                .forEach(ebi -> ue.agenda().start(new PdnDisconnect(ue, Initiator.ENB, ebi, Pti.NONE)));
    }

    @Override
    protected boolean isLocal() {
        return by == Initiator.PGW && !ue.isConnected();
    }

    @Override
    Step<Void> perform() {
        Pdn pdn = ue.sessions().pdn(ebi).orElse(null);
        boolean last = ue.sessions().pdns().size() == 1;
        if (by == Initiator.UE && (pdn == null || last)) {
            ue.nas()
                    .send(new PdnDisconnectReject(
                            Ebi.NONE,
                            pti,
                            pdn == null
                                    ? EsmCause.INVALID_EPS_BEARER_IDENTITY
                                    : EsmCause.LAST_PDN_DISCONNECTION_NOT_ALLOWED));
            return Step.done();
        }
        removed = true;
        if (pdn == null) {
            return Step.done();
        }
        LOG.info("{}: disconnected from {} by the {}", ue, pdn.apn(), by);
        if (by == Initiator.PGW) {
            ue.sessions().forget(pdn);
        }
        if (last) {
            // A UE cannot be attached without a PDN connection.
            NetworkDetach.page(ue, true, "its last PDN connection has ended");
            return Step.done();
        }
        return ue.sessions()
                .delete(pdn::equals)
                .then(() -> (by == Initiator.ENB && pdn.bearers().size() == 1) || !ue.hasUserPlane()
                        ? Step.done()
                        : new RadioAccess(ue).deactivate(pdn.ebis(), pti));
    }

    @Override
    protected void giveUp(Failure failure) {
        LOG.debug("{}: the end of bearer {} was not confirmed, {}", ue, ebi, failure.reason());
    }
}
