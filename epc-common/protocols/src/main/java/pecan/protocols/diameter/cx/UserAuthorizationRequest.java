package pecan.protocols.diameter.cx;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.BaseAvps.USER_NAME;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.required;
import static pecan.protocols.diameter.cx.CxAvps.PUBLIC_IDENTITY;

import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;

/**
 * TS 29.229 §6.1.1: an I-CSCF asks whether a user may register, and at which S-CSCF.
 *
 * @param user the private identity
 */
public record UserAuthorizationRequest(
        String user, String publicIdentity, String visitedNetwork, boolean deregistration)
        implements DiameterRequest<UserAuthorizationAnswer> {
    private static final Layout<UserAuthorizationRequest> LAYOUT = Layout.of(
            UserAuthorizationRequest.class,
            required(USER_NAME),
            required(PUBLIC_IDENTITY),
            required(tgpp("Visited-Network-Identifier", 600).text()),
            optional(tgpp("User-Authorization-Type", 623).number().map(type -> type == 1, leaving -> leaving ? 1 : 0))
                    .orElse(false));

    public static final Command<UserAuthorizationAnswer> COMMAND =
            new Command<>(Application.CX, 300, LAYOUT, UserAuthorizationAnswer.LAYOUT, UserAuthorizationAnswer::failed);

    @Override
    public Command<UserAuthorizationAnswer> command() {
        return COMMAND;
    }
}
