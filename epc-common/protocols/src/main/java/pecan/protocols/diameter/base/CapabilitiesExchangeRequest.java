package pecan.protocols.diameter.base;

import static pecan.protocols.diameter.Field.inline;

import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;

/** RFC 6733 §5.3.1: the first message on a connection. */
public record CapabilitiesExchangeRequest(Capabilities capabilities)
        implements DiameterRequest<CapabilitiesExchangeAnswer> {
    private static final Layout<CapabilitiesExchangeRequest> LAYOUT =
            Layout.of(CapabilitiesExchangeRequest.class, inline(Capabilities.LAYOUT));

    public static final Command<CapabilitiesExchangeAnswer> COMMAND = new Command<>(
            Application.BASE, 257, LAYOUT, CapabilitiesExchangeAnswer.LAYOUT, CapabilitiesExchangeAnswer::failed);

    @Override
    public Command<CapabilitiesExchangeAnswer> command() {
        return COMMAND;
    }
}
