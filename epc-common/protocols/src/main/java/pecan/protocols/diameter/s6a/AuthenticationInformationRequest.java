package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.required;
import static pecan.protocols.diameter.s6a.S6aAvps.USER_NAME;
import static pecan.protocols.diameter.s6a.S6aAvps.VISITED_PLMN_ID;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Plmn;

/** TS 29.272 §7.2.5: the MME asks for authentication vectors that are bound to its network. */
public record AuthenticationInformationRequest(Imsi imsi, RequestedVectors requested, Plmn visitedPlmn)
        implements DiameterRequest<AuthenticationInformationAnswer> {
    private static final Layout<AuthenticationInformationRequest> LAYOUT = Layout.of(
            AuthenticationInformationRequest.class,
            required(USER_NAME),
            optional(RequestedVectors.AVP).absentWhen(RequestedVectors.NONE),
            required(VISITED_PLMN_ID));

    public static final Command<AuthenticationInformationAnswer> COMMAND = new Command<>(
            Application.S6A,
            318,
            LAYOUT,
            AuthenticationInformationAnswer.LAYOUT,
            AuthenticationInformationAnswer::failed);

    @Override
    public Command<AuthenticationInformationAnswer> command() {
        return COMMAND;
    }

    public static AuthenticationInformationRequest forOneVector(
            Imsi imsi, Plmn visitedPlmn, @Nullable Resynchronisation resynchronisation) {
        return new AuthenticationInformationRequest(imsi, new RequestedVectors(1, resynchronisation), visitedPlmn);
    }
}
