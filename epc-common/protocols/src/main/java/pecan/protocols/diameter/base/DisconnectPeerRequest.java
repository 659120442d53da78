package pecan.protocols.diameter.base;

import static pecan.protocols.diameter.AvpCode.ietf;
import static pecan.protocols.diameter.Field.required;

import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;

/** RFC 6733 §5.4.1: announces that the connection will be closed. */
public record DisconnectPeerRequest(DisconnectCause cause) implements DiameterRequest<DisconnectPeerAnswer> {
    private static final Layout<DisconnectPeerRequest> LAYOUT = Layout.of(
            DisconnectPeerRequest.class, required(ietf("Disconnect-Cause", 273).enumerated(DisconnectCause.class, 0)));

    public static final Command<DisconnectPeerAnswer> COMMAND =
            new Command<>(Application.BASE, 282, LAYOUT, DisconnectPeerAnswer.LAYOUT, DisconnectPeerAnswer::failed);

    @Override
    public Command<DisconnectPeerAnswer> command() {
        return COMMAND;
    }
}
