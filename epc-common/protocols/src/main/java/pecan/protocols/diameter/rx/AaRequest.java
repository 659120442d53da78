package pecan.protocols.diameter.rx;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.repeated;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.AvpCode;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Field;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.credit.CreditAvps;
import pecan.protocols.ip.UeAddress;

/**
 * TS 29.214 §5.6.1: an application function describes a session's media, or changes them.
 *
 * @param applicationName the AF-Application-Identifier
 * @param preliminary whether the two ends have yet to agree on the media
 * @param update false also where a peer leaves Rx-Request-Type out, as it may in an update
 */
public record AaRequest(
        @Nullable String applicationName,
        @Nullable UeAddress ueAddress,
        List<MediaComponent> media,
        boolean preliminary,
        List<SpecificAction> actions,
        boolean update)
        implements DiameterRequest<AaAnswer> {
    private static final Layout<AaRequest> LAYOUT = Layout.of(
            AaRequest.class,
            optional(tgpp("AF-Application-Identifier", 504).text()),
            CreditAvps.UE_ADDRESS,
            repeated(MediaComponent.AVP),
            isOne(tgpp("Service-Info-Status", 527)),
            repeated(SpecificAction.AVP),
            isOne(tgpp("Rx-Request-Type", 533).ignorable()));

    public static final Command<AaAnswer> COMMAND =
            new Command<>(Application.RX, 265, LAYOUT, AaAnswer.LAYOUT, AaAnswer::failed);

    @Override
    public Command<AaAnswer> command() {
        return COMMAND;
    }

    private static Field<Boolean> isOne(AvpCode code) {
        return optional(code.number().map(value -> value == 1, one -> one ? 1 : 0))
                .orElse(false);
    }
}
