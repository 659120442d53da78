package pecan.mme.session;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.UeContext;
import pecan.protocols.gtpc.BearerDeleted;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.DeleteBearerRequest;
import pecan.protocols.gtpc.DeleteBearerResponse;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.Pti;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/**
 * The P-GW ends dedicated bearers or a whole connection, TS 23.401 §5.4.4.1. An idle UE is not paged for it: it learns
 * of it from the bearers that it gets when it next connects.
 */
public final class BearerDeactivation extends SessionProcedure {
    private static final Logger LOG = LoggerFactory.getLogger(BearerDeactivation.class);

    private final List<Ebi> ebis;
    private final Pti pti;

    private boolean removed;

    private BearerDeactivation(UeContext ue, DeleteBearerRequest request) {
        super(ue, true);
        ebis = request.ebis();

        pti = requireNonNullElse(request.pti(), Pti.NONE);
    }

    public static Step<DeleteBearerResponse> serve(UeContext ue, DeleteBearerRequest request) {
        Ebi linked = request.linkedEbi();
        Step<Boolean> gone =
                linked != null ? PdnDisconnect.forPgw(ue, linked) : new BearerDeactivation(ue, request).start();
        return gone.map(removed -> {
            Cause cause = removed ? Cause.REQUEST_ACCEPTED : Cause.TEMPORARILY_REJECTED;
            return new DeleteBearerResponse(
                    cause,
                    linked,
                    request.ebis().stream()
                            .map(ebi -> new BearerDeleted(ebi, cause))
                            .toList());
        });
    }

    /** TS 29.274 §7.2.8: the S-GW's Modify Bearer Response has shown that it lacks these dedicated bearers. */
    static void unknownToSgw(UeContext ue, List<Ebi> ebis) {
        if (!ebis.isEmpty()) {
            ue.sessions().release(bearer -> ebis.contains(bearer.ebi()));
            releaseAtEnb(ue, ebis);
        }
    }

    /** TS 24.301 §5.5.3.2.4: the UE's bearer status has shown that it has only these. */
    public static Step<Void> keepOnly(UeContext ue, List<Ebi> alive) {
        List<Ebi> before = ue.sessions().ebis();
        return ue.sessions()
                .keepOnly(alive)
                .thenDo(() -> releaseAtEnb(
                        ue,
                        before.stream()
                                .filter(ebi -> !ue.sessions().ebis().contains(ebi))
                                .toList()));
    }

    private static void releaseAtEnb(UeContext ue, List<Ebi> ebis) {
        if (!ebis.isEmpty() && ue.hasUserPlane()) {
            new RadioAccess(ue).release(ebis, null);
        }
    }

    /** Bearers that this MME has given up itself need nothing more. */
    private Step<Boolean> start() {
        return ebis.stream().noneMatch(ue.sessions().ebis()::contains)
                ? Step.of(true)
                : ue.agenda().start(this).map(ended -> removed);
    }

    @Override
    protected boolean isLocal() {
        return !ue.isConnected();
    }

    @Override
    Step<Void> perform() {

        List<Ebi> known = new ArrayList<>();
        ue.sessions().pdns().forEach(pdn -> known.addAll(pdn.removeDedicated(bearer -> ebis.contains(bearer.ebi()))));
        removed = true;
        ue.sessions().requests().granted(pti);
        return Step.inTurn(
                known, ebi -> ue.hasUserPlane() ? new RadioAccess(ue).deactivate(List.of(ebi), pti) : Step.done());
    }

    @Override
    protected void giveUp(Failure failure) {
        LOG.debug("{}: the end of bearers {} was not confirmed, {}", ue, ebis, failure.reason());
    }
}
