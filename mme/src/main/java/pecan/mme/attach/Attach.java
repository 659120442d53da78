package pecan.mme.attach;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.Refusal;
import pecan.mme.context.UeContext;
import pecan.mme.context.UeProcedure;
import pecan.mme.detach.NetworkDetach;
import pecan.mme.idle.Terms;
import pecan.mme.overload.Overload;
import pecan.mme.s10.ContextRetrieval;
import pecan.mme.security.Authentication;
import pecan.mme.security.NasChannel;
import pecan.mme.security.Proof;
import pecan.mme.security.SecurityMode;
import pecan.mme.security.Uplink;
import pecan.mme.session.ContextSetup;
import pecan.mme.session.Pdn;
import pecan.mme.session.PdnRequest;
import pecan.protocols.diameter.s6a.UpdateLocationRequest;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.identity.Imsi;
import pecan.protocols.nas.Nas;
import pecan.protocols.nas.NasException;
import pecan.protocols.nas.NasHeader;
import pecan.protocols.nas.NasMessage;
import pecan.protocols.nas.emm.AttachAccept;
import pecan.protocols.nas.emm.AttachComplete;
import pecan.protocols.nas.emm.AttachReject;
import pecan.protocols.nas.emm.AttachRequest;
import pecan.protocols.nas.emm.IdentityRequest;
import pecan.protocols.nas.emm.IdentityResponse;
import pecan.protocols.nas.emm.SecurityModeComplete;
import pecan.protocols.nas.esm.ActivateDefaultBearerAccept;
import pecan.protocols.nas.esm.PdnConnectivityReject;
import pecan.protocols.nas.esm.PdnConnectivityRequest;
import pecan.protocols.nas.ie.AttachResult;
import pecan.protocols.nas.ie.AttachType;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.IdentityType;
import pecan.protocols.nas.ie.MobileIdentity;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.octets.Octets;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.security.Direction;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** E-UTRAN initial attach, TS 23.401 §5.3.2.1 and TS 24.301 §5.5.1.2. */
public final class Attach extends UeProcedure {
    private static final Logger LOG = LoggerFactory.getLogger(Attach.class);

    private final Uplink uplink;
    private final Octets asSent;
    private @Nullable Proof proof;
    private AttachRequest request;
    private Pti pti = Pti.NONE;
    private boolean accepted;

    /**
     * @param asSent the request with its protection, for another MME to verify
     * @param proof what this MME's own keys have shown, if they verified it
     */
    public Attach(UeContext ue, AttachRequest request, Uplink uplink, Octets asSent, @Nullable Proof proof) {
        super(Kind.ATTACH, ue);
        this.request = request;
        this.uplink = uplink;
        this.asSent = asSent;
        this.proof = proof;
    }

    /** A UE repeats its request when T3410 runs out, and that must not start the procedure again (§5.5.1.2.7). */
    public boolean isRepeatedBy(Uplink other) {
        return other.plain().equals(uplink.plain());
    }

    @Override
    protected Step<Void> run() {
        ue.device().declare(request.ueNetworkCapability(), request.msNetworkCapability());
        Imsi proved = proof == null ? null : proof.imsi();
        UeContext former = proved == null ? null : mme.ues().find(proved);
        return mme.overload().inTurn(ue.connection().enb(), () -> {
            // While it waited, the UE may have made another context, which the old keys must not end.
            if (proved != null && !Objects.equals(former, mme.ues().find(proved))) {
                proof = null;
            }
            return register();
        });
    }

    private Step<Void> register() {
        return identify()
                .then(this::secure)
                .then(this::checkEquipment)
                .thenDo(this::requireRoom)
                .then(ue::takeOver)
                .then(this::connectPdn)
                .then(this::accept)
                .thenDo(this::complete);
    }

    private Step<Void> identify() {
        mme.requireServed(ue.connection().tai());
        if (proof != null) {
            return Step.of(proof.imsi()).thenDo(ue::identify);
        }
        return switch (request.identity()) {
            case MobileIdentity.ByImsi(Imsi imsi) -> Step.of(imsi).thenDo(ue::identify);
            case MobileIdentity.ByGuti(Guti guti) ->
                new ContextRetrieval(ue)
                        .forAttach(guti, asSent)
                        .then(vouched -> {
                            proof = vouched.orElse(null);
                            return proof != null
                                    ? Step.of(proof.imsi())
                                    : ask(IdentityType.IMSI, MobileIdentity.ByImsi.class)
                                            .map(MobileIdentity.ByImsi::imsi);
                        })
                        .thenDo(ue::identify);
            default -> throw new Refusal(EmmCause.IMEI_NOT_ACCEPTED, "emergency attach without a SIM is not supported");
        };
    }

    /** Goes on with the keys that verified the request, if they still fit, and otherwise makes new ones. */
    private Step<Void> secure() {
        if (proof != null
                && !proof.keys().isNearWrapping()
                && proof.capability().equals(ue.device().replayedCapability())) {
            ue.nas().setSecurity(proof.keys());
            ue.nas().establish(proof.count());
            ue.device().setImeisv(proof.imeisv());
            return Step.done();
        }
        return new Authentication(ue, request.ksi())
                .run()
                .then(fresh -> new SecurityMode(ue).run(fresh, proof != null ? null : uplink.plain()))
                .thenDo(this::takeReplayedRequest);
    }

    /** The UE sends its request again if the hash showed that it was changed on the way (§5.4.3.4). */
    private void takeReplayedRequest(SecurityModeComplete complete) {
        if (complete.replayedMessage() != null
                && decode(complete.replayedMessage()) instanceof AttachRequest original) {
            request = original;
        }
    }

    private Step<Void> checkEquipment() {
        EquipmentCheck check = new EquipmentCheck(ue);
        Imeisv imeisv = ue.device().imeisv();
        if (!check.isWanted()) {
            return Step.done();
        }
        return (imeisv != null
                        ? Step.of(imeisv)
                        : ask(IdentityType.IMEISV, MobileIdentity.ByImeisv.class)
                                .map(MobileIdentity.ByImeisv::imeisv))
                .then(device -> {
                    ue.device().setImeisv(device);
                    return check.run(device);
                });
    }

    private void requireRoom() {
        if (mme.ues().all().size() >= mme.config().mme().maxUes() && mme.ues().find(ue.imsi()) == null) {
            LOG.warn("{}: attach rejected, the MME is full; raise mme.max-ues", ue);
            throw new Refusal(EmmCause.CONGESTION, "the MME is full");
        }
    }

    private Step<PdnRequest.Offer> connectPdn() {
        if (!(decode(request.esmContainer()) instanceof PdnConnectivityRequest connectivity)) {
            throw new Refusal(EmmCause.INVALID_MANDATORY_INFORMATION, "its request holds no PDN Connectivity Request");
        }
        pti = connectivity.pti();
        PdnRequest pdn = new PdnRequest(ue, connectivity);
        return pdn.fetchInformation()
                .then(() -> mme.overload()
                        .timed(
                                Overload.Stage.LOCATION,
                                LocationUpdate.run(
                                        ue,
                                        UpdateLocationRequest.forAttach(
                                                ue.imsi(), ue.device().imeisv(), mme.plmn()))))
                .then(() -> mme.overload().timed(Overload.Stage.SESSION, pdn.createSession()));
    }

    private Step<Void> accept(PdnRequest.Offer offer) {
        // There is no circuit-switched domain. Cause 18 stops a phone from asking for it again (§5.5.1.3.4.3).
        EmmCause epsOnly = request.type() == AttachType.COMBINED ? EmmCause.CS_DOMAIN_NOT_AVAILABLE : null;
        Terms terms = Terms.grant(mme, ue.connection().tai(), request.t3324(), request.t3412Extended(), request.edrx());
        ue.reachability().setTerms(terms);
        Guti guti = ue.newGuti();
        AttachAccept accept = new AttachAccept(
                AttachResult.EPS_ONLY,
                terms.t3412(),
                terms.area(),
                Nas.encode(offer.activation()),
                guti,
                epsOnly,
                null,
                terms.t3412Extended(),
                terms.t3324(),
                terms.edrx());
        ContextSetup setup = new ContextSetup(ue);
        accepted = true;
        Step<Void> completion = ue.nas()
                .request(
                        accept,
                        setup::send,
                        ue.nas().inbox().next(AttachComplete.class),
                        mme.timers().t3450(),
                        NasChannel.EMM_SENDS)
                .thenDo(complete -> {
                    ue.confirmGuti(guti);
                    if (!(decode(complete.esmContainer()) instanceof ActivateDefaultBearerAccept)) {
                        throw new Failure("it refused its default bearer");
                    }
                });
        return Step.all(List.of(setup.response(), completion)).then(() -> {
            ue.setRegistered(true);
            return ue.sessions().modifyBearers(setup.response().result().setUp());
        });
    }

    private void complete() {
        Pdn pdn = ue.sessions().pdns().getFirst();
        LOG.info(
                "{}: attached at {}, with {} on {}",
                ue,
                ue.connection().enb(),
                pdn.address().routed(),
                pdn.apn());
        ue.nas().send(NetworkInformation.at(mme.env().now(), mme.config().network()));
    }

    @Override
    protected void giveUp(Failure failure) {
        boolean interrupted = isInterruption(failure);
        if (interrupted || accepted || failure instanceof NasChannel.Unanswered) {
            LOG.info("{}: attach aborted, {}", ue, failure.reason());
            if (ue.isRegistered() && !interrupted) {
                ue.agenda().start(NetworkDetach.explicit(ue, true, "its bearer has no downlink"));
            }
        } else if (failure instanceof Refusal refusal && refusal.emmCause().equals(EmmCause.CONGESTION)) {
            LOG.debug("{}: attach rejected, {}", ue, failure.reason());
            ue.nas()
                    .send(new AttachReject(
                            EmmCause.CONGESTION, null, mme.overload().backOff()));
        } else if (failure instanceof Authentication.Rejected) {
            LOG.warn("{}: authentication failed, {}", ue, failure.reason());
            ue.release(Cause.AUTHENTICATION_FAILURE);
        } else {
            Refusal refusal = Refusal.of(failure);
            EsmCause esm = refusal.esmCause();
            LOG.warn("{}: attach rejected, {}", ue, failure.reason());
            ue.nas()
                    .send(new AttachReject(
                            refusal.emmCause(), esm == null ? null : Nas.encode(new PdnConnectivityReject(pti, esm))));
        }
    }

    private <I extends MobileIdentity> Step<I> ask(IdentityType type, Class<I> kind) {
        Step<IdentityResponse> answer = ue.nas().inbox().next(IdentityResponse.class);
        return ue.nas()
                .request(new IdentityRequest(type), answer, mme.timers().t3470(), NasChannel.EMM_SENDS)
                .map(response -> {
                    if (!kind.isInstance(response.identity())) {
                        throw new Refusal(EmmCause.UE_IDENTITY_CANNOT_BE_DERIVED, "it did not give its " + type);
                    }
                    return kind.cast(response.identity());
                });
    }

    private NasMessage decode(Octets container) {
        try {
            return Nas.decode(container, Direction.UPLINK);
        } catch (NasException e) {
            NasHeader header = e.header();
            pti = header == null ? pti : header.pti();
            throw new Refusal(e.esmCause(), "it sent a faulty message: " + e.getMessage());
        }
    }
}
