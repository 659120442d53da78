package pecan.protocols.diameter.rx;

import static pecan.protocols.diameter.Field.required;

import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.credit.CreditAvps;
import pecan.protocols.diameter.credit.TerminationCause;

/** TS 29.214 §5.6.5: an application function ends its session. */
public record SessionTerminationRequest(TerminationCause cause) implements DiameterRequest<SessionTerminationAnswer> {
    private static final Layout<SessionTerminationRequest> LAYOUT =
            Layout.of(SessionTerminationRequest.class, required(CreditAvps.TERMINATION_CAUSE));

    public static final Command<SessionTerminationAnswer> COMMAND = new Command<>(
            Application.RX, 275, LAYOUT, SessionTerminationAnswer.LAYOUT, SessionTerminationAnswer::failed);

    @Override
    public Command<SessionTerminationAnswer> command() {
        return COMMAND;
    }
}
