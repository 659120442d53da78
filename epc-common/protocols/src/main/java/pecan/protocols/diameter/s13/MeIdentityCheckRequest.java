package pecan.protocols.diameter.s13;

import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.required;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.BaseAvps;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.s6a.TerminalInformation;
import pecan.protocols.identity.Imsi;

/** TS 29.272 §7.2.19. */
public record MeIdentityCheckRequest(
        TerminalInformation device, @Nullable Imsi imsi) implements DiameterRequest<MeIdentityCheckAnswer> {
    private static final Layout<MeIdentityCheckRequest> LAYOUT = Layout.of(
            MeIdentityCheckRequest.class,
            required(TerminalInformation.GROUP),
            optional(BaseAvps.USER_NAME.map(Imsi::new, Imsi::digits)));

    public static final Command<MeIdentityCheckAnswer> COMMAND =
            new Command<>(Application.S13, 324, LAYOUT, MeIdentityCheckAnswer.LAYOUT, MeIdentityCheckAnswer::failed);

    @Override
    public Command<MeIdentityCheckAnswer> command() {
        return COMMAND;
    }
}
