package pecan.mme.security;

import org.jspecify.annotations.Nullable;
import pecan.protocols.nas.Nas;
import pecan.protocols.nas.NasMessage;
import pecan.protocols.nas.NasPdu;
import pecan.protocols.nas.PlainPdu;
import pecan.protocols.nas.SecuredPdu;
import pecan.protocols.nas.ServiceRequest;
import pecan.protocols.nas.emm.AttachRequest;
import pecan.protocols.nas.emm.AuthenticationFailure;
import pecan.protocols.nas.emm.AuthenticationResponse;
import pecan.protocols.nas.emm.DetachAccept;
import pecan.protocols.nas.emm.DetachRequest;
import pecan.protocols.nas.emm.IdentityResponse;
import pecan.protocols.nas.emm.SecurityModeReject;
import pecan.protocols.nas.ie.MobileIdentity;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Direction;

/**
 * A NAS message from a UE, out of its envelope.
 *
 * @param count its uplink COUNT if its MAC was valid, and null if it had none that could be verified
 */
public record Uplink(Octets plain, @Nullable Integer count) {
    public boolean isVerified() {
        return count != null;
    }

    /** What a message says, taken on trust. Null if it cannot be read at all. */
    public static @Nullable Uplink unverified(NasPdu pdu) {
        return switch (pdu) {
            case PlainPdu plain -> new Uplink(plain.encode(), null);
            case SecuredPdu secured -> new Uplink(secured.payload(), null);
            case ServiceRequest _ -> null;
        };
    }

    /** Throws {@link NasException}. */
    public NasMessage decode() {
        return Nas.decode(plain, Direction.UPLINK);
    }

    /** Whether the MME may act on this message without a valid MAC, TS 24.301 §4.4.4.3. */
    public static boolean isAllowedUnverified(NasMessage message) {
        return switch (message) {
            case IdentityResponse response -> response.identity() instanceof MobileIdentity.ByImsi;
            case AttachRequest _,
                    AuthenticationResponse _,
                    AuthenticationFailure _,
                    SecurityModeReject _,
                    DetachRequest _,
                    DetachAccept _ -> true;
            default -> false;
        };
    }
}
