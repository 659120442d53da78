package pecan.protocols.diameter.rx;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.repeated;
import static pecan.protocols.diameter.Field.required;

import java.util.List;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.BaseAvps;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;

/**
 * Re-Auth-Request, TS 29.214 §5.6.3: the PCRF reports what has happened to a session's bearers.
 *
 * @param components the numbers of the media components concerned; empty for all
 */
public record MediaReAuthRequest(List<SpecificAction> actions, List<Integer> components)
        implements DiameterRequest<MediaReAuthAnswer> {
    private static final Layout<MediaReAuthRequest> LAYOUT = Layout.of(
            MediaReAuthRequest.class,
            repeated(SpecificAction.AVP).behind(BaseAvps.AUTHORIZE_ONLY),
            repeated(tgpp("Flows", 510).grouped(required(MediaComponent.NUMBER))));

    public static final Command<MediaReAuthAnswer> COMMAND =
            new Command<>(Application.RX, 258, LAYOUT, MediaReAuthAnswer.LAYOUT, MediaReAuthAnswer::failed);

    @Override
    public Command<MediaReAuthAnswer> command() {
        return COMMAND;
    }
}
