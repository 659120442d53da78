package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.Field.required;
import static pecan.protocols.diameter.s6a.S6aAvps.USER_NAME;

import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;
import pecan.protocols.identity.Imsi;

/** TS 29.272 §7.2.13: the MME has deleted a detached subscriber's data. */
public record PurgeUeRequest(Imsi imsi) implements DiameterRequest<PurgeUeAnswer> {
    private static final Layout<PurgeUeRequest> LAYOUT = Layout.of(PurgeUeRequest.class, required(USER_NAME));

    public static final Command<PurgeUeAnswer> COMMAND =
            new Command<>(Application.S6A, 321, LAYOUT, PurgeUeAnswer.LAYOUT, PurgeUeAnswer::failed);

    @Override
    public Command<PurgeUeAnswer> command() {
        return COMMAND;
    }
}
