package pecan.mme;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.attach.Attach;
import pecan.mme.context.Services;
import pecan.mme.context.UeContext;
import pecan.mme.detach.UeDetach;
import pecan.mme.idle.ServiceResumption;
import pecan.mme.idle.TrackingAreaUpdate;
import pecan.mme.s1.S1Connection;
import pecan.mme.security.NasChannel;
import pecan.mme.security.Proof;
import pecan.mme.security.Uplink;
import pecan.mme.session.PdnConnect;
import pecan.mme.session.PdnDisconnect;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.STmsi;
import pecan.protocols.nas.NasException;
import pecan.protocols.nas.NasHeader;
import pecan.protocols.nas.NasMessage;
import pecan.protocols.nas.NasMessageType;
import pecan.protocols.nas.NasPdu;
import pecan.protocols.nas.NasProtocol;
import pecan.protocols.nas.NasSecurityContext;
import pecan.protocols.nas.SecuredPdu;
import pecan.protocols.nas.ServiceRequest;
import pecan.protocols.nas.emm.AttachReject;
import pecan.protocols.nas.emm.AttachRequest;
import pecan.protocols.nas.emm.DetachAccept;
import pecan.protocols.nas.emm.DetachRequest;
import pecan.protocols.nas.emm.EmmStatus;
import pecan.protocols.nas.emm.SecurityModeComplete;
import pecan.protocols.nas.emm.ServiceReject;
import pecan.protocols.nas.emm.TrackingAreaUpdateReject;
import pecan.protocols.nas.emm.TrackingAreaUpdateRequest;
import pecan.protocols.nas.esm.BearerResourceAllocationRequest;
import pecan.protocols.nas.esm.BearerResourceModificationRequest;
import pecan.protocols.nas.esm.EsmStatus;
import pecan.protocols.nas.esm.PdnConnectivityRequest;
import pecan.protocols.nas.esm.PdnDisconnectRequest;
import pecan.protocols.nas.ie.DetachType;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.MobileIdentity;
import pecan.protocols.octets.Octets;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.InitialUeMessage;
import pecan.protocols.security.Direction;

/** Takes each NAS message through its security check to the step that waits for it, or to a new procedure. */
final class NasDispatcher {
    private static final Logger LOG = LoggerFactory.getLogger(NasDispatcher.class);

    private final Services mme;

    NasDispatcher(Services mme) {
        this.mme = mme;
    }

    /** The message that opens an S1 connection. The connection is released unless a procedure takes it. */
    void initial(S1Connection connection, InitialUeMessage first) {
        try {
            NasPdu pdu = NasPdu.decode(first.nas(), Direction.UPLINK);
            UeContext byRadio = first.sTmsi() == null ? null : mme.ues().find(first.sTmsi());
            Uplink claim = Uplink.unverified(pdu);
            if (claim == null) {
                serviceRequested(connection, (ServiceRequest) pdu, first);
            } else {
                UeContext named = pdu instanceof SecuredPdu secured
                                && secured.headerType().isCiphered()
                                && byRadio != null
                        ? byRadio
                        : find(claim.decode());
                Uplink uplink =
                        named == null ? claim : requireNonNullElse(named.nas().open(pdu, connection), claim);
                initial(connection, uplink, first, uplink.isVerified() ? named : null);
            }
        } catch (NasException e) {
            answerFault(e).ifPresent(answer -> NasChannel.sendPlain(mme, connection, answer));
        }
        if (connection.ue() == null) {
            connection.release(Cause.NORMAL_RELEASE);
        }
    }

    /** A message on a UE's present connection. */
    void uplink(UeContext ue, Octets octets) {
        S1Connection connection = ue.connection();
        Uplink uplink = null;
        try {
            uplink = ue.nas().open(NasPdu.decode(octets, Direction.UPLINK), connection);
            NasMessage message = uplink == null ? null : uplink.decode();
            if (uplink == null || message == null || !(uplink.isVerified() || Uplink.isAllowedUnverified(message))) {
                LOG.debug("{}: a NAS message without valid protection is discarded", ue);
            } else {
                LOG.debug("{}: {} has come", ue, message.name());
                if (!ue.nas().inbox().offer(message)) {
                    unsolicited(ue, uplink, octets, message);
                }
            }
        } catch (NasException e) {
            if (uplink != null) {
                answerFault(e).ifPresent(ue.nas()::send);
            }
        }
    }

    private void initial(S1Connection connection, Uplink uplink, InitialUeMessage first, @Nullable UeContext verified) {
        Octets asSent = first.nas();
        switch (uplink.decode()) {
            case AttachRequest request -> {
                switch (mme.overload().judgeAttach(connection.enb())) {
                    case TAKEN -> attach(connection, request, uplink, asSent, verified);
                    case REJECTED ->
                        NasChannel.sendPlain(
                                mme,
                                connection,
                                new AttachReject(
                                        EmmCause.CONGESTION,
                                        null,
                                        mme.overload().backOff()));
                    case DISCARDED -> connection.discard();
                }
            }
            case TrackingAreaUpdateRequest _
            when verified != null && verified.sessions().isBehind() -> connection.discard();
            case TrackingAreaUpdateRequest request
            when verified != null -> {
                boolean shed = isShed(verified, connection, first);
                resume(verified, connection, requireNonNull(uplink.count()));
                if (shed) {
                    turnAway(
                            verified,
                            new TrackingAreaUpdateReject(
                                    EmmCause.CONGESTION, mme.overload().backOff()));
                } else {
                    verified.agenda().start(TrackingAreaUpdate.known(verified, request, true));
                }
            }
            case TrackingAreaUpdateRequest request -> {
                UeContext ue = new UeContext(mme);
                ue.connect(connection);
                ue.agenda().start(TrackingAreaUpdate.unknown(ue, request, asSent));
            }
            case DetachRequest request
            when verified != null -> {
                resume(verified, connection, requireNonNull(uplink.count()));
                detach(verified, request);
                if (verified.agenda().running() == null) {
                    verified.connectionEnded("it has nothing more to say", Cause.NORMAL_RELEASE);
                }
            }
            // Without a valid MAC it ends nothing here, but the UE may stop waiting.
            case DetachRequest request
            when !request.switchOff() -> NasChannel.sendPlain(mme, connection, new DetachAccept());
            default -> LOG.debug("{}: an initial NAS message starts no procedure", connection.enb());
        }
    }

    private void unsolicited(UeContext ue, Uplink uplink, Octets asSent, NasMessage message) {
        switch (message) {
            case AttachRequest request -> {
                if (!(ue.agenda().running() instanceof Attach running && running.isRepeatedBy(uplink))) {
                    attach(ue.connection(), request, uplink, asSent, ue);
                }
            }
            case DetachRequest request -> detach(ue, request);
            // The answer to a repeated command. The UE derives KeNB from the COUNT of its last one.
            case SecurityModeComplete _ -> ue.nas().establish(requireNonNull(uplink.count()));
            case PdnConnectivityRequest request -> {
                if (!(ue.agenda().running() instanceof PdnConnect running && running.isRepeatedBy(request))) {
                    ue.agenda().start(new PdnConnect(ue, request));
                }
            }
            case BearerResourceAllocationRequest request ->
                ue.sessions().requests().allocate(request);
            case BearerResourceModificationRequest request ->
                ue.sessions().requests().modify(request);
            case PdnDisconnectRequest request -> ue.agenda().start(PdnDisconnect.byUe(ue, request));
            case TrackingAreaUpdateRequest request -> ue.agenda().start(TrackingAreaUpdate.known(ue, request, false));
            case EmmStatus(EmmCause cause) -> LOG.info("{}: it reports EMM status {}", ue, cause);
            case EsmStatus status -> LOG.info("{}: it reports ESM status {}", ue, status.cause());
            // Mostly the second answer to a message that was sent twice.
            default -> LOG.debug("{}: {} is not expected now", ue, message.name());
        }
    }

    private void attach(
            S1Connection connection, AttachRequest request, Uplink uplink, Octets asSent, @Nullable UeContext known) {
        Proof proof = Proof.of(known, uplink);
        UeContext ue = new UeContext(mme);
        ue.connect(connection);
        connection.setSecure(false);
        ue.agenda().start(new Attach(ue, request, uplink, asSent, proof));
    }

    private static void detach(UeContext ue, DetachRequest request) {
        if (request.type() == DetachType.IMSI && !request.switchOff()) {
            // It leaves only the circuit-switched domain, which it never had here.
            ue.nas().send(new DetachAccept());
        } else {
            ue.agenda().start(new UeDetach(ue, request));
        }
    }

    private void serviceRequested(S1Connection connection, ServiceRequest request, InitialUeMessage first) {
        STmsi sTmsi = first.sTmsi();
        UeContext ue = sTmsi == null ? null : mme.ues().find(sTmsi);
        NasSecurityContext security = ue == null ? null : ue.nas().security();
        OptionalInt count = security == null ? OptionalInt.empty() : security.verify(request);
        if (ue == null || count.isEmpty()) {
            NasChannel.sendPlain(mme, connection, new ServiceReject(EmmCause.UE_IDENTITY_CANNOT_BE_DERIVED));
            return;
        }
        ue.confirmGuti(new Guti(mme.config().gummei(), requireNonNull(sTmsi).mTmsi()));
        if (ue.sessions().isBehind()) {
            connection.discard();
            return;
        }
        boolean shed = isShed(ue, connection, first);
        resume(ue, connection, count.getAsInt());
        if (shed) {
            turnAway(ue, new ServiceReject(EmmCause.CONGESTION, mme.overload().backOff()));
        } else {
            ue.agenda().start(new ServiceResumption(ue));
        }
    }

    /** A UE that the network itself is waiting for is always served. */
    private boolean isShed(UeContext ue, S1Connection connection, InitialUeMessage first) {
        return ue.isRegistered()
                && !ue.isConnected()
                && ue.agenda().running() == null
                && mme.overload().shedsResumption(connection.enb(), first.cause());
    }

    /** The UE stays attached. The reject is protected, or the UE would not believe its timer (TS 24.301 §5.6.1.5). */
    private static void turnAway(UeContext ue, NasMessage reject) {
        ue.nas().send(reject);
        ue.connectionEnded("the MME is overloaded", Cause.CONTROL_PROCESSING_OVERLOAD);
    }

    private static void resume(UeContext ue, S1Connection connection, int count) {
        ue.connect(connection);
        ue.nas().establish(count);
    }

    private @Nullable UeContext find(NasMessage request) {
        MobileIdentity identity = switch (request) {
            case AttachRequest attach -> attach.identity();
            case DetachRequest detach -> detach.identity();
            case TrackingAreaUpdateRequest update -> update.oldGuti();
            default -> MobileIdentity.NONE;
        };
        return switch (identity) {
            case MobileIdentity.ByGuti(Guti guti) -> mme.ues().find(guti);
            case MobileIdentity.ByImsi(Imsi imsi) -> mme.ues().find(imsi);
            default -> null;
        };
    }

    /** TS 24.301 §7. A request gets its own reject, and anything else a status. */
    private static Optional<NasMessage> answerFault(NasException fault) {
        LOG.debug("a faulty NAS message: {}", fault.getMessage());
        NasHeader header = fault.header();
        if (header == null || fault.concerns(NasMessageType.EMM_STATUS) || fault.concerns(NasMessageType.ESM_STATUS)) {
            return Optional.empty();
        }
        if (fault.concerns(NasMessageType.ATTACH_REQUEST)) {
            return Optional.of(new AttachReject(fault.emmCause(), null));
        }
        if (fault.concerns(NasMessageType.TRACKING_AREA_UPDATE_REQUEST)) {
            return Optional.of(new TrackingAreaUpdateReject(fault.emmCause()));
        }
        return Optional.of(
                fault.protocol() == NasProtocol.EMM
                        ? new EmmStatus(fault.emmCause())
                        : new EsmStatus(header.ebi(), header.pti(), fault.esmCause()));
    }
}
