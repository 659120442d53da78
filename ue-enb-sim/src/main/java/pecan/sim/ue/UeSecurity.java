package pecan.sim.ue;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Plmn;
import pecan.protocols.nas.HashMme;
import pecan.protocols.nas.Nas;
import pecan.protocols.nas.NasMessage;
import pecan.protocols.nas.NasPdu;
import pecan.protocols.nas.NasSecurityContext;
import pecan.protocols.nas.SecuredPdu;
import pecan.protocols.nas.SecurityHeaderType;
import pecan.protocols.nas.emm.AttachReject;
import pecan.protocols.nas.emm.AuthenticationFailure;
import pecan.protocols.nas.emm.AuthenticationReject;
import pecan.protocols.nas.emm.AuthenticationRequest;
import pecan.protocols.nas.emm.AuthenticationResponse;
import pecan.protocols.nas.emm.DetachAccept;
import pecan.protocols.nas.emm.IdentityRequest;
import pecan.protocols.nas.emm.SecurityModeCommand;
import pecan.protocols.nas.emm.SecurityModeComplete;
import pecan.protocols.nas.emm.SecurityModeReject;
import pecan.protocols.nas.emm.ServiceReject;
import pecan.protocols.nas.emm.TrackingAreaUpdateReject;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.IdentityType;
import pecan.protocols.nas.ie.Ksi;
import pecan.protocols.nas.ie.UeSecurityCapability;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Direction;
import pecan.protocols.security.Integrity;
import pecan.protocols.security.Kdf;
import pecan.protocols.security.Key;
import pecan.protocols.security.Sqn;
import pecan.protocols.security.Usim;

/** A UE's USIM and NAS security: authentication (TS 24.301 §5.4.2), security mode (§5.4.3) and protection (§4.4). */
public final class UeSecurity {
    private record Challenge(AuthenticationRequest request, Usim.Success result) {}

    private final UeProfile profile;
    private final Usim usim;
    private @Nullable Challenge challenge;
    private @Nullable NasSecurityContext context;
    private boolean secure;
    private int kenbCount;
    private Octets initialMessage = Octets.EMPTY;

    UeSecurity(UeProfile profile) {
        this(profile, null);
    }

    /** Goes on with the keys of an earlier authentication, if there are any. */
    public UeSecurity(UeProfile profile, @Nullable NasSecurityContext context) {
        this.context = context;
        this.profile = profile;
        usim = new Usim(profile.credentials(), profile.sqn());
    }

    public @Nullable NasSecurityContext context() {
        return context;
    }

    Usim card() {
        return usim;
    }

    public Sqn highestSqn() {
        return usim.highestSqn();
    }

    public Ksi ksi() {
        return context == null ? Ksi.NONE : context.ksi();
    }

    Key kenb() {
        return Kdf.kenb(requireNonNull(context).kasme(), kenbCount);
    }

    void forgetKeys() {
        context = null;
        challenge = null;
        secure = false;
    }

    /** The radio link's own security has started, which proves that the network has the keys. */
    public void accessSecured() {
        secure = true;
    }

    /** The message that opens a connection, or an attach, is signed if there are keys, and never ciphered. */
    public Octets protectInitial(NasMessage message) {
        secure = false;
        initialMessage = Nas.encode(message);
        if (context == null) {
            return initialMessage;
        }
        kenbCount = context.nextUplinkCount();
        return context.protect(initialMessage, SecurityHeaderType.INTEGRITY);
    }

    public Octets serviceRequest() {
        secure = false;
        kenbCount = requireNonNull(context).nextUplinkCount();
        return context.serviceRequest().encode();
    }

    public Octets protect(NasMessage message) {
        Octets plain = Nas.encode(message);
        if (context == null) {
            return plain;
        }
        if (message instanceof SecurityModeComplete) {
            kenbCount = context.nextUplinkCount();
            return context.protect(plain, SecurityHeaderType.INTEGRITY_CIPHERED_NEW_CONTEXT);
        }
        return context.protect(plain, secure ? SecurityHeaderType.INTEGRITY_CIPHERED : SecurityHeaderType.INTEGRITY);
    }

    /** The message, unless §4.4.4.2 has the UE discard it. A Security Mode Command that fails gives its reject. */
    public @Nullable NasMessage open(Octets octets) {
        NasPdu pdu = NasPdu.decode(octets, Direction.DOWNLINK);
        if (!(pdu instanceof SecuredPdu secured)) {
            NasMessage message = Nas.decode(octets, Direction.DOWNLINK);
            return !secure && isAllowedUnprotected(message) ? message : null;
        }
        if (secured.headerType().isNewContext()) {
            return Nas.decode(secured.payload(), Direction.DOWNLINK) instanceof SecurityModeCommand command
                    ? securityMode(command, secured)
                    : null;
        }
        NasSecurityContext.Verified verified =
                context == null ? null : context.unprotect(secured).orElse(null);
        secure |= verified != null;
        return verified == null ? null : Nas.decode(verified.plain(), Direction.DOWNLINK);
    }

    /** A repeated challenge gets the stored answer, since the card would call its SQN stale (§5.4.2.3). */
    public NasMessage answer(AuthenticationRequest request, Plmn network) {
        Usim.EpsResult result = challenge != null && challenge.request().equals(request)
                ? challenge.result()
                : usim.authenticate(request.rand(), request.autn(), network);
        return switch (result) {
            case Usim.Success success -> {
                challenge = new Challenge(request, success);
                yield new AuthenticationResponse(success.res().octets());
            }
            case Usim.MacFailure _ -> new AuthenticationFailure(EmmCause.MAC_FAILURE, null);
            case Usim.SynchFailure(Octets auts) -> new AuthenticationFailure(EmmCause.SYNCH_FAILURE, auts);
            case Usim.NonEpsUnacceptable _ ->
                new AuthenticationFailure(EmmCause.NON_EPS_AUTHENTICATION_UNACCEPTABLE, null);
        };
    }

    /** The answer to a command that {@link #open} has accepted. */
    public SecurityModeComplete complete(SecurityModeCommand command) {
        boolean tampered = command.hashMme() != null && !command.hashMme().equals(HashMme.of(initialMessage));
        return new SecurityModeComplete(
                command.imeisvRequested() ? profile.imeisv() : null, tampered ? initialMessage : null);
    }

    private NasMessage securityMode(SecurityModeCommand command, SecuredPdu pdu) {
        NasSecurityContext candidate = candidate(command);
        if (candidate == null
                || command.integrity() == Integrity.EIA0
                || candidate.unprotect(pdu).isEmpty()) {
            return new SecurityModeReject(EmmCause.SECURITY_MODE_REJECTED);
        }
        if (!command.replayedCapability()
                .equals(UeSecurityCapability.replay(profile.capability(), profile.msCapability()))) {
            return new SecurityModeReject(EmmCause.UE_SECURITY_CAPABILITIES_MISMATCH);
        }
        context = candidate;
        secure = true;
        return command;
    }

    /** A KASME that is already in use keeps its COUNTs, also when the command is a repetition. */
    private @Nullable NasSecurityContext candidate(SecurityModeCommand command) {
        Key fresh = challenge != null && challenge.request().ksi().equals(command.ksi())
                ? challenge.result().kasme()
                : null;
        if (context != null
                && context.ksi().equals(command.ksi())
                && (fresh == null || fresh.equals(context.kasme()))) {
            return new NasSecurityContext(
                    context.kasme(),
                    command.ksi(),
                    command.ciphering(),
                    command.integrity(),
                    Direction.UPLINK,
                    context.nextUplinkCount(),
                    context.nextDownlinkCount());
        }
        return fresh == null
                ? null
                : new NasSecurityContext(
                        fresh, command.ksi(), command.ciphering(), command.integrity(), Direction.UPLINK);
    }

    private static boolean isAllowedUnprotected(NasMessage message) {
        return switch (message) {
            case IdentityRequest(IdentityType type) -> type == IdentityType.IMSI;
            case AuthenticationRequest _,
                    AuthenticationReject _,
                    AttachReject _,
                    DetachAccept _,
                    TrackingAreaUpdateReject _,
                    ServiceReject _ -> true;
            default -> false;
        };
    }
}
