package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.AUTHENTICATION_FAILURE;
import static pecan.protocols.nas.layout.Coding.octets;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;
import static pecan.protocols.nas.layout.Row.optional;

import org.jspecify.annotations.Nullable;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.layout.Layout;
import pecan.protocols.octets.Octets;

/** TS 24.301 §8.2.5. AUTS comes with cause #21 only. */
public record AuthenticationFailure(
        EmmCause cause, @Nullable Octets auts) implements EmmMessage {
    static final Layout<AuthenticationFailure> LAYOUT = layout(
            AUTHENTICATION_FAILURE,
            AuthenticationFailure.class,
            mandatory(EmmCause.CODING),
            optional(0x30, octets(14)));
}
