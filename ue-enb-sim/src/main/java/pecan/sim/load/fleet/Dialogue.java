package pecan.sim.load.fleet;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.identity.STmsi;
import pecan.protocols.ip.PdnType;
import pecan.protocols.nas.Nas;
import pecan.protocols.nas.NasException;
import pecan.protocols.nas.NasMessage;
import pecan.protocols.nas.emm.AttachAccept;
import pecan.protocols.nas.emm.AttachComplete;
import pecan.protocols.nas.emm.AttachReject;
import pecan.protocols.nas.emm.AttachRequest;
import pecan.protocols.nas.emm.AuthenticationReject;
import pecan.protocols.nas.emm.AuthenticationRequest;
import pecan.protocols.nas.emm.DetachAccept;
import pecan.protocols.nas.emm.DetachRequest;
import pecan.protocols.nas.emm.GutiReallocationCommand;
import pecan.protocols.nas.emm.GutiReallocationComplete;
import pecan.protocols.nas.emm.IdentityRequest;
import pecan.protocols.nas.emm.IdentityResponse;
import pecan.protocols.nas.emm.NetworkDetachRequest;
import pecan.protocols.nas.emm.SecurityModeCommand;
import pecan.protocols.nas.emm.SecurityModeReject;
import pecan.protocols.nas.emm.ServiceReject;
import pecan.protocols.nas.emm.TrackingAreaUpdateAccept;
import pecan.protocols.nas.emm.TrackingAreaUpdateComplete;
import pecan.protocols.nas.emm.TrackingAreaUpdateReject;
import pecan.protocols.nas.emm.TrackingAreaUpdateRequest;
import pecan.protocols.nas.esm.ActivateDedicatedBearerAccept;
import pecan.protocols.nas.esm.ActivateDedicatedBearerRequest;
import pecan.protocols.nas.esm.ActivateDefaultBearerAccept;
import pecan.protocols.nas.esm.ActivateDefaultBearerRequest;
import pecan.protocols.nas.esm.DeactivateBearerAccept;
import pecan.protocols.nas.esm.DeactivateBearerRequest;
import pecan.protocols.nas.esm.ModifyBearerContextAccept;
import pecan.protocols.nas.esm.ModifyBearerContextRequest;
import pecan.protocols.nas.esm.PdnConnectivityReject;
import pecan.protocols.nas.esm.PdnConnectivityRequest;
import pecan.protocols.nas.ie.AttachType;
import pecan.protocols.nas.ie.DetachType;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.IdentityType;
import pecan.protocols.nas.ie.MobileIdentity;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.ie.RequestType;
import pecan.protocols.nas.ie.UeNetworkCapability;
import pecan.protocols.nas.ie.UpdateType;
import pecan.protocols.octets.Octets;
import pecan.protocols.pco.Pco;
import pecan.protocols.pco.PcoContainer;
import pecan.protocols.ran.EstablishmentCause;
import pecan.protocols.ran.SecurityCapabilities;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.DownlinkNasTransport;
import pecan.protocols.s1ap.ErabCause;
import pecan.protocols.s1ap.ErabModifyRequest;
import pecan.protocols.s1ap.ErabModifyResponse;
import pecan.protocols.s1ap.ErabReleaseCommand;
import pecan.protocols.s1ap.ErabReleaseResponse;
import pecan.protocols.s1ap.ErabSetUp;
import pecan.protocols.s1ap.ErabSetupRequest;
import pecan.protocols.s1ap.ErabSetupResponse;
import pecan.protocols.s1ap.ErabToModify;
import pecan.protocols.s1ap.ErabToSetUp;
import pecan.protocols.s1ap.InitialContextSetupRequest;
import pecan.protocols.s1ap.InitialContextSetupResponse;
import pecan.protocols.s1ap.InitialUeMessage;
import pecan.protocols.s1ap.MmeUeId;
import pecan.protocols.s1ap.PathSwitchRequest;
import pecan.protocols.s1ap.PathSwitchRequestAcknowledge;
import pecan.protocols.s1ap.PathSwitchRequestFailure;
import pecan.protocols.s1ap.S1apMessage;
import pecan.protocols.s1ap.UeAssociated;
import pecan.protocols.s1ap.UeContextModificationRequest;
import pecan.protocols.s1ap.UeContextModificationResponse;
import pecan.protocols.s1ap.UeContextReleaseRequest;
import pecan.protocols.s1ap.UplinkNasTransport;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Direction;
import pecan.protocols.security.Integrity;
import pecan.protocols.security.Sqn;
import pecan.runtime.config.LabConfig;
import pecan.runtime.document.Names;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.sim.ue.PowerSaving;
import pecan.sim.ue.UeProfile;
import pecan.sim.ue.UeSecurity;

/**
 * A UE and its eNB for the length of one procedure, or of one answer to what the network starts. Each request's step
 * ends when the network accepts, and its failure names the cause and not the UE, so that failures can be counted.
 */
final class Dialogue {
    /** With a test type allocation code, TS 23.003 §6.2.1. */
    private static final Imeisv DEVICE = new Imeisv("0010100000000001");

    private static final Set<Ciphering> CIPHERING = Set.of(Ciphering.values());
    private static final Set<Integrity> INTEGRITY = Set.of(Integrity.EIA1, Integrity.EIA2, Integrity.EIA3);
    private static final UeNetworkCapability CAPABILITY = UeNetworkCapability.of(CIPHERING, INTEGRITY);
    private static final SecurityCapabilities ALGORITHMS = SecurityCapabilities.of(CIPHERING, INTEGRITY);
    private static final Octets PCO = Pco.of(List.of(
                    PcoContainer.request(PcoContainer.DNS_IPV4), PcoContainer.request(PcoContainer.IPV4_LINK_MTU)))
            .encode();
    private static final Octets PDN_REQUEST = Nas.encode(
            new PdnConnectivityRequest(Ebi.NONE, new Pti(1), RequestType.INITIAL, PdnType.IPV4, false, null, PCO));

    private static final Duration T3411 = Duration.ofSeconds(10);

    private final Fleet fleet;
    private final BareUe ue;
    private final UeSecurity security;
    private final Step<Void> accepted = new Step<>();
    private final Step<Void> released = new Step<>();
    private List<ErabToSetUp> erabs = List.of();
    private boolean wantsService;
    private @Nullable TurnedAway congestion;

    Dialogue(Fleet fleet, BareUe ue) {
        this.fleet = fleet;
        this.ue = ue;
        security = new UeSecurity(
                new UeProfile(
                        ue.imsi,
                        LabConfig.CREDENTIALS,
                        new Sqn(ue.sqn),
                        DEVICE,
                        null,
                        CAPABILITY,
                        null,
                        0,
                        PowerSaving.NONE),
                ue.keys);
        if (ue.mmeUeId != null) {
            security.accessSecured();
        }
    }

    /** TS 24.301 §5.5.1.2. */
    Step<Void> attach() {
        return request(
                new AttachRequest(AttachType.EPS, security.ksi(), identity(), CAPABILITY, PDN_REQUEST, null, null));
    }

    /** §5.6.1. */
    Step<Void> requestService(EstablishmentCause cause) {
        wantsService = true;
        open(security.serviceRequest(), cause);
        return accepted;
    }

    /** §5.5.3.2, without the active flag. */
    Step<Void> update() {
        return request(new TrackingAreaUpdateRequest(
                UpdateType.TA,
                false,
                security.ksi(),
                identity(),
                CAPABILITY,
                ue.s1.enb().tai(),
                null,
                null,
                null,
                null));
    }

    /** TS 36.413 §8.4.4, from the next eNB. */
    Step<Void> switchPath() {
        ue.s1 = ue.s1.neighbour();
        BareEnb target = ue.s1.enb();
        send(new PathSwitchRequest(ue.enbUeId(), ue.downlinks(), mmeUeId(), target.cell(), target.tai(), ALGORITHMS));
        return accepted;
    }

    /** TS 24.301 §5.5.2.2. */
    Step<Void> detach() {
        return request(new DetachRequest(DetachType.EPS, false, security.ksi(), identity()));
    }

    /** TS 36.413 §8.3.2. */
    Step<Void> askForRelease() {
        if (ue.mmeUeId != null) {
            send(new UeContextReleaseRequest(mmeUeId(), ue.enbUeId(), Cause.USER_INACTIVITY));
        }
        return released;
    }

    Step<Void> awaitRelease() {
        return released;
    }

    void released(Cause cause) {
        if (congestion != null) {
            fail(congestion);
        } else if (!accepted.hasEnded()) {
            refused("UE Context Release", cause);
        }
        released.succeed(null);
    }

    void refused(String message, @Nullable Cause cause) {
        if (cause == Cause.CONTROL_PROCESSING_OVERLOAD) {
            fail(new TurnedAway(message, T3411));
        } else {
            fail(cause == null ? message : message + ", " + Names.of(cause));
        }
    }

    void received(UeAssociated message) {
        ue.mmeUeId = message.mmeUeId();
        if (ue.failed && message instanceof DownlinkNasTransport) {
            // It has given up the procedure that this belongs to.
            askForRelease();
            return;
        }
        switch (message) {
            case DownlinkNasTransport transport -> received(transport.nas());
            case InitialContextSetupRequest request -> {
                security.accessSecured();
                send(new InitialContextSetupResponse(mmeUeId(), ue.enbUeId(), admit(request.erabs()), List.of()));
                erabs.forEach(erab -> received(erab.nas()));
                if (wantsService) {
                    accepted.succeed(null);
                }
            }
            case PathSwitchRequestAcknowledge _ -> accepted.succeed(null);
            case PathSwitchRequestFailure failure -> refused("Path Switch Request Failure", failure.cause());
            case ErabSetupRequest request -> {
                send(new ErabSetupResponse(mmeUeId(), ue.enbUeId(), admit(request.erabs()), List.of()));
                erabs.forEach(erab -> received(erab.nas()));
            }
            case ErabModifyRequest request -> {
                List<Ebi> modified =
                        request.erabs().stream().map(ErabToModify::ebi).toList();
                send(new ErabModifyResponse(mmeUeId(), ue.enbUeId(), modified, List.of()));
                request.erabs().forEach(erab -> received(erab.nas()));
            }
            case ErabReleaseCommand command -> {
                List<Ebi> gone = command.erabs().stream().map(ErabCause::ebi).toList();
                gone.forEach(ebi -> ue.erabs &= ~(1 << ebi.value()));
                send(new ErabReleaseResponse(mmeUeId(), ue.enbUeId(), gone, List.of()));
                received(command.nas());
            }
            case UeContextModificationRequest _ -> send(new UeContextModificationResponse(mmeUeId(), ue.enbUeId()));
            default -> {}
        }
    }

    private List<ErabSetUp> admit(List<ErabToSetUp> asked) {
        erabs = asked;
        List<ErabSetUp> admitted = new ArrayList<>(asked.size());
        for (ErabToSetUp erab : asked) {
            ue.erabs |= 1 << erab.ebi().value();
            admitted.add(ue.downlink(erab.ebi()));
        }
        return admitted;
    }

    private void received(@Nullable Octets nas) {
        if (nas == null) {
            return;
        }
        try {
            NasMessage message = security.open(nas);
            if (message == null) {
                fail("a NAS message failed its integrity check");
            } else {
                answer(message);
            }
        } catch (NasException e) {
            fail("a NAS message is malformed");
        }
    }

    private void answer(NasMessage message) {
        switch (message) {
            case IdentityRequest(IdentityType type) ->
                send(new IdentityResponse(
                        type == IdentityType.IMSI ? MobileIdentity.of(ue.imsi) : MobileIdentity.of(DEVICE)));
            case AuthenticationRequest request -> {
                send(security.answer(request, ue.s1.enb().tai().plmn()));
                ue.sqn = security.highestSqn().value();
            }
            case SecurityModeCommand command -> {
                ue.keys = security.context();
                send(security.complete(command));
            }
            case SecurityModeReject own -> send(own);
            case AttachAccept accept -> attached(accept);
            case TrackingAreaUpdateAccept accept -> {
                if (accept.guti() != null) {
                    fleet.rename(ue, accept.guti());
                    send(new TrackingAreaUpdateComplete());
                }
                accepted.succeed(null);
            }
            case DetachAccept _ -> {
                ue.registered = false;
                accepted.succeed(null);
            }
            case AuthenticationReject _ -> fail("Authentication Reject");
            case AttachReject reject when reject.cause().equals(EmmCause.CONGESTION) -> congested(reject.t3346());
            case ServiceReject reject when reject.cause().equals(EmmCause.CONGESTION) -> congested(reject.t3346());
            case TrackingAreaUpdateReject reject
            when reject.cause().equals(EmmCause.CONGESTION) -> congested(reject.t3346());
            case AttachReject reject -> fail("Attach Reject, EMM cause " + reject.cause() + esmCause(reject));
            case ServiceReject reject -> fail("Service Reject, EMM cause " + reject.cause());
            case TrackingAreaUpdateReject reject -> fail("Tracking Area Update Reject, EMM cause " + reject.cause());
            case GutiReallocationCommand command -> {
                fleet.rename(ue, command.guti());
                send(new GutiReallocationComplete());
            }
            case NetworkDetachRequest _ -> {
                ue.registered = false;
                send(new DetachAccept());
                fail("detached by the network");
            }
            case ActivateDedicatedBearerRequest request ->
                send(new ActivateDedicatedBearerAccept(request.ebi(), Pti.NONE));
            case ModifyBearerContextRequest request -> send(new ModifyBearerContextAccept(request.ebi(), Pti.NONE));
            case DeactivateBearerRequest request -> send(new DeactivateBearerAccept(request.ebi(), Pti.NONE));
            default -> {}
        }
    }

    /** An accept that the network repeats comes without the E-RAB, and is only confirmed again. */
    private void attached(AttachAccept accept) {
        if (!(Nas.decode(accept.esmContainer(), Direction.DOWNLINK) instanceof ActivateDefaultBearerRequest bearer)
                || bearer.address().ipv4() == null) {
            fail("the Attach Accept holds no default bearer for IPv4");
            return;
        }
        for (ErabToSetUp erab : erabs) {
            if (erab.ebi().equals(bearer.ebi())) {
                ue.bearer = new Bearer(
                        bearer.address().ipv4(),
                        erab.uplink(),
                        ue.downlink(erab.ebi()).downlink().teid());
            }
        }
        if (accept.guti() != null) {
            fleet.rename(ue, accept.guti());
        }
        ue.registered = true;
        send(new AttachComplete(Nas.encode(new ActivateDefaultBearerAccept(bearer.ebi(), Pti.NONE))));
        accepted.succeed(null);
    }

    private static String esmCause(AttachReject reject) {
        Octets container = reject.esmContainer();
        return container != null && Nas.decode(container, Direction.DOWNLINK) instanceof PdnConnectivityReject pdn
                ? ", ESM cause " + pdn.cause()
                : "";
    }

    private Step<Void> request(NasMessage message) {
        if (ue.mmeUeId == null) {
            open(security.protectInitial(message), EstablishmentCause.MO_SIGNALLING);
        } else {
            send(message);
        }
        return accepted;
    }

    private void open(Octets nas, EstablishmentCause cause) {
        BareEnb enb = ue.s1.enb();
        STmsi known = ue.registered && ue.guti != null ? ue.guti.sTmsi() : null;
        send(new InitialUeMessage(ue.enbUeId(), nas, enb.tai(), enb.cell(), cause, known, null));
    }

    private void send(NasMessage message) {
        BareEnb enb = ue.s1.enb();
        send(new UplinkNasTransport(mmeUeId(), ue.enbUeId(), security.protect(message), enb.cell(), enb.tai()));
    }

    private void send(S1apMessage message) {
        ue.s1.send(message, ue);
    }

    /** The procedure ends with the release that follows. */
    private void congested(@Nullable Duration t3346) {
        congestion = new TurnedAway("EMM cause " + EmmCause.CONGESTION, Objects.requireNonNullElse(t3346, T3411));
    }

    private void fail(String cause) {
        fail(new Failure(cause));
    }

    private void fail(Failure failure) {
        accepted.fail(failure);
        released.fail(failure);
    }

    private MobileIdentity identity() {
        return ue.guti == null ? MobileIdentity.of(ue.imsi) : MobileIdentity.of(ue.guti);
    }

    private MmeUeId mmeUeId() {
        return requireNonNull(ue.mmeUeId);
    }
}
