package pecan.protocols.diameter.rx;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.required;

import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;

/** TS 29.214 §5.6.7: a session has no bearer left, and its application function is to end it. */
public record AbortSessionRequest(AbortCause cause) implements DiameterRequest<AbortSessionAnswer> {
    private static final Layout<AbortSessionRequest> LAYOUT = Layout.of(
            AbortSessionRequest.class,
            required(tgpp("Abort-Cause", 500).number().map(AbortCause::new, AbortCause::value)));

    public static final Command<AbortSessionAnswer> COMMAND =
            new Command<>(Application.RX, 274, LAYOUT, AbortSessionAnswer.LAYOUT, AbortSessionAnswer::failed);

    @Override
    public Command<AbortSessionAnswer> command() {
        return COMMAND;
    }
}
