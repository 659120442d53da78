package pecan.protocols.diameter.cx;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.BaseAvps.USER_NAME;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.required;
import static pecan.protocols.diameter.cx.CxAvps.PUBLIC_IDENTITY;
import static pecan.protocols.diameter.cx.CxAvps.SERVER_NAME;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;

/**
 * TS 29.229 §6.1.3: an S-CSCF says that it serves a user, or no longer does.
 *
 * @param user the private identity, which the S-CSCF of an unregistered user does not know
 */
public record ServerAssignmentRequest(@Nullable String user, String publicIdentity, String serverName, Type type)
        implements DiameterRequest<ServerAssignmentAnswer> {
    /** Server-Assignment-Type, §6.3.15, as far as Cx uses it. */
    public enum Type {
        NO_ASSIGNMENT,
        REGISTRATION,
        RE_REGISTRATION,
        UNREGISTERED_USER,
        TIMEOUT_DEREGISTRATION,
        USER_DEREGISTRATION,
        TIMEOUT_DEREGISTRATION_STORE_SERVER_NAME,
        USER_DEREGISTRATION_STORE_SERVER_NAME,
        ADMINISTRATIVE_DEREGISTRATION,
        AUTHENTICATION_FAILURE,
        AUTHENTICATION_TIMEOUT,
        DEREGISTRATION_TOO_MUCH_DATA
    }

    private static final Avp USER_DATA_NOT_AVAILABLE =
            tgpp("User-Data-Already-Available", 624).number().avp(0);

    private static final Layout<ServerAssignmentRequest> LAYOUT = Layout.of(
            ServerAssignmentRequest.class,
            optional(USER_NAME),
            required(PUBLIC_IDENTITY),
            required(SERVER_NAME),
            required(tgpp("Server-Assignment-Type", 614).enumerated(Type.class, 0))
                    .followedBy(USER_DATA_NOT_AVAILABLE, _ -> true));

    public static final Command<ServerAssignmentAnswer> COMMAND = new Command<>(
            Application.CX, 301, LAYOUT, ServerAssignmentAnswer.LAYOUT, ServerAssignmentAnswer::failed, USER_NAME::all);

    @Override
    public Command<ServerAssignmentAnswer> command() {
        return COMMAND;
    }
}
