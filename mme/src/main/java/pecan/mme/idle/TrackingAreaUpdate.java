package pecan.mme.idle;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.attach.LocationUpdate;
import pecan.mme.context.Refusal;
import pecan.mme.context.UeContext;
import pecan.mme.context.UeProcedure;
import pecan.mme.s10.ContextRetrieval;
import pecan.mme.security.NasChannel;
import pecan.mme.session.Bearer;
import pecan.mme.session.BearerDeactivation;
import pecan.mme.session.ContextSetup;
import pecan.mme.session.Restoration;
import pecan.mme.session.SgwRelocation;
import pecan.protocols.diameter.s6a.UpdateLocationRequest;
import pecan.protocols.identity.Guti;
import pecan.protocols.nas.emm.TrackingAreaUpdateAccept;
import pecan.protocols.nas.emm.TrackingAreaUpdateComplete;
import pecan.protocols.nas.emm.TrackingAreaUpdateReject;
import pecan.protocols.nas.emm.TrackingAreaUpdateRequest;
import pecan.protocols.nas.ie.BearerContextStatus;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.MobileIdentity;
import pecan.protocols.nas.ie.UpdateResult;
import pecan.protocols.nas.ie.UpdateType;
import pecan.protocols.octets.Octets;
import pecan.protocols.s1ap.Cause;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** Tracking area update, with or without a change of MME and of S-GW (TS 23.401 §5.3.3, TS 24.301 §5.5.3.2). */
public final class TrackingAreaUpdate extends UeProcedure {
    private static final Logger LOG = LoggerFactory.getLogger(TrackingAreaUpdate.class);

    private final TrackingAreaUpdateRequest request;
    private final boolean fromIdle;
    private final @Nullable Octets unverified;
    /** The bearers that the UE can have known of when it sent its request. One that came later is not missing. */
    private final List<Bearer> settled;

    private boolean accepted;

    private TrackingAreaUpdate(
            UeContext ue, TrackingAreaUpdateRequest request, boolean fromIdle, @Nullable Octets unverified) {
        super(fromIdle ? Kind.TRACKING_AREA_UPDATE : Kind.TRANSACTION, ue);
        this.request = request;
        this.fromIdle = fromIdle;
        this.unverified = unverified;
        settled = ue.sessions().bearers().stream()
                .filter(bearer -> bearer.enb() != null)
                .toList();
    }

    /** For a request that this MME's keys have verified. */
    public static TrackingAreaUpdate known(UeContext ue, TrackingAreaUpdateRequest request, boolean fromIdle) {
        return new TrackingAreaUpdate(ue, request, fromIdle, null);
    }

    /** For a new context, given the protected request for the old MME to verify. */
    public static TrackingAreaUpdate unknown(UeContext ue, TrackingAreaUpdateRequest request, Octets asSent) {
        return new TrackingAreaUpdate(ue, request, true, asSent);
    }

    @Override
    protected Step<Void> run() {
        mme.requireServed(ue.connection().tai());
        return fetchContext()
                .thenDo(this::requireABearer)
                .then(() -> fromIdle
                        ? SgwRelocation.follow(ue.connection().tai(), ue, List.of())
                        : ue.sessions().reportLocation())
                .then(this::synchroniseBearers)
                .then(this::updateLocation)
                .then(this::accept)
                .thenDo(() -> Restoration.confirm(ue));
    }

    private Step<Void> fetchContext() {
        if (unverified != null) {
            return new ContextRetrieval(ue).forUpdate(request.oldGuti(), unverified);
        }
        ue.requireRegistered();
        if (request.oldGuti() instanceof MobileIdentity.ByGuti(Guti guti)) {
            ue.confirmGuti(guti);
        }
        return Step.done();
    }

    private void requireABearer() {
        BearerContextStatus status = request.bearers();
        if (status != null && ue.sessions().ebis().stream().noneMatch(status.active()::contains)) {
            throw new Refusal(EmmCause.NO_EPS_BEARER_CONTEXT_ACTIVATED, "it has none of its bearers left");
        }
    }

    /** §5.5.3.2.4: what the UE no longer has is deleted here too. */
    private Step<Void> synchroniseBearers() {
        BearerContextStatus status = request.bearers();
        if (status == null) {
            return Step.done();
        }
        return BearerDeactivation.keepOnly(
                ue,
                ue.sessions().bearers().stream()
                        .filter(bearer ->
                                status.active().contains(bearer.ebi()) || !(fromIdle || settled.contains(bearer)))
                        .map(Bearer::ebi)
                        .toList());
    }

    private Step<Void> updateLocation() {
        return !ue.hss().isUpdateDue()
                ? Step.done()
                : LocationUpdate.run(
                        ue,
                        UpdateLocationRequest.forTrackingAreaUpdate(
                                ue.imsi(), ue.device().imeisv(), mme.plmn()));
    }

    private Step<Void> accept() {
        if (request.ueNetworkCapability() != null) {
            ue.device().declare(request.ueNetworkCapability(), ue.device().msNetworkCapability());
        }
        if (request.radioCapabilityUpdateNeeded()) {
            ue.device().setRadioCapability(null);
        }
        Terms terms = Terms.grant(mme, ue.connection().tai(), request.t3324(), request.t3412Extended(), request.edrx());
        ue.reachability().setTerms(terms);
        boolean combined =
                request.type() == UpdateType.COMBINED || request.type() == UpdateType.COMBINED_WITH_IMSI_ATTACH;
        Guti guti = request.type() == UpdateType.PERIODIC && ue.hasOwnGuti() ? null : ue.newGuti();
        TrackingAreaUpdateAccept accept = new TrackingAreaUpdateAccept(
                UpdateResult.TA_UPDATED,
                terms.t3412(),
                guti,
                terms.area(),
                new BearerContextStatus(Set.copyOf(ue.sessions().ebis())),
                combined ? EmmCause.CS_DOMAIN_NOT_AVAILABLE : null,
                terms.t3412Extended(),
                terms.t3324(),
                terms.edrx());
        accepted = true;
        LOG.debug("{}: updated in {}", ue, ue.connection().tai());
        Step<Void> confirmed = guti == null
                ? Step.done().thenDo(() -> ue.nas().send(accept))
                : ue.nas()
                        .request(
                                accept,
                                ue.nas().inbox().next(TrackingAreaUpdateComplete.class),
                                mme.timers().t3450(),
                                NasChannel.EMM_SENDS)
                        .thenDo(() -> ue.confirmGuti(guti));
        boolean wantsBearers =
                fromIdle && (request.active() || ue.reachability().downlinkWaits());
        return Step.all(List.of(confirmed, wantsBearers ? ContextSetup.restore(ue) : Step.done()))
                .thenDo(this::releaseUnlessInUse);
    }

    private void releaseUnlessInUse() {
        if (!ue.hasUserPlane()) {
            ue.release(Cause.NORMAL_RELEASE);
        }
    }

    @Override
    protected void giveUp(Failure failure) {
        LOG.info(
                "{}: tracking area update {}, {}",
                ue,
                accepted || isInterruption(failure) ? "aborted" : "rejected",
                failure.reason());
        Pager.answerFailed(ue, failure);
        if (isInterruption(failure)) {
            return;
        }
        if (!accepted && ue.isConnected()) {
            // What has no cause of its own has left the gateways in doubt. This one has the UE attach again.
            EmmCause cause = failure instanceof Refusal refusal && refusal.esmCause() == null
                    ? refusal.emmCause()
                    : EmmCause.IMPLICITLY_DETACHED;
            ue.nas()
                    .send(new TrackingAreaUpdateReject(
                            cause.equals(EmmCause.NETWORK_FAILURE) ? EmmCause.IMPLICITLY_DETACHED : cause));
            ue.setRegistered(false);
            // Another MME may have gone further with these keys, and the UE would then drop every reject as a replay.
            ue.nas().setSecurity(null);
        }
        ue.release(Cause.NORMAL_RELEASE);
    }
}
