package pecan.protocols.diameter.cx;

import static pecan.protocols.diameter.Field.required;
import static pecan.protocols.diameter.cx.CxAvps.PUBLIC_IDENTITY;

import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;

/** TS 29.229 §6.1.5: an I-CSCF asks which S-CSCF serves a called user. */
public record LocationInfoRequest(String publicIdentity) implements DiameterRequest<LocationInfoAnswer> {
    private static final Layout<LocationInfoRequest> LAYOUT =
            Layout.of(LocationInfoRequest.class, required(PUBLIC_IDENTITY));

    public static final Command<LocationInfoAnswer> COMMAND =
            new Command<>(Application.CX, 302, LAYOUT, LocationInfoAnswer.LAYOUT, LocationInfoAnswer::failed);

    @Override
    public Command<LocationInfoAnswer> command() {
        return COMMAND;
    }
}
