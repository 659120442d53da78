package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.repeated;
import static pecan.protocols.diameter.Field.required;

import java.util.List;
import java.util.Set;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;
import pecan.protocols.identity.Imsi;

/**
 * TS 29.272 §7.2.11: the HSS withdraws parts of a subscription from the MME, which the envelope must name as its
 * destination host. The MME refuses to give up the default APN (§5.2.2.2.2).
 *
 * @param contextIds with PDN_SUBSCRIPTION_CONTEXTS, the APN configurations that go
 */
public record DeleteSubscriberDataRequest(Imsi imsi, Set<Withdrawal> withdrawn, List<Integer> contextIds)
        implements DiameterRequest<DeleteSubscriberDataAnswer> {
    /** DSR-Flags (§7.3.25), from bit 0. The later ones concern data that an MME of ours does not keep. */
    public enum Withdrawal {
        REGIONAL_SUBSCRIPTION,
        COMPLETE_APN_CONFIGURATION_PROFILE,
        CHARGING_CHARACTERISTICS,
        PDN_SUBSCRIPTION_CONTEXTS
    }

    private static final Layout<DeleteSubscriberDataRequest> LAYOUT = Layout.of(
            DeleteSubscriberDataRequest.class,
            required(S6aAvps.USER_NAME),
            required(tgpp("DSR-Flags", 1421).bits(Withdrawal.class)),
            repeated(S6aAvps.CONTEXT_IDENTIFIER));

    public static final Command<DeleteSubscriberDataAnswer> COMMAND = new Command<>(
            Application.S6A, 320, LAYOUT, DeleteSubscriberDataAnswer.LAYOUT, DeleteSubscriberDataAnswer::new);

    public static DeleteSubscriberDataRequest ofApns(Imsi imsi, List<Integer> contextIds) {
        return new DeleteSubscriberDataRequest(imsi, Set.of(Withdrawal.PDN_SUBSCRIPTION_CONTEXTS), contextIds);
    }

    @Override
    public Command<DeleteSubscriberDataAnswer> command() {
        return COMMAND;
    }
}
