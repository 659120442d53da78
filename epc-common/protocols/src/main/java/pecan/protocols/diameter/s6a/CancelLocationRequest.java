package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.required;
import static pecan.protocols.diameter.s6a.S6aAvps.USER_NAME;

import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;
import pecan.protocols.identity.Imsi;

/** TS 29.272 §7.2.7: the HSS takes a subscriber from an MME, which the envelope must name as its destination host. */
public record CancelLocationRequest(Imsi imsi, CancellationType type, boolean reattachRequired)
        implements DiameterRequest<CancelLocationAnswer> {
    private static final int S6A_INDICATOR = 1;
    private static final int REATTACH_REQUIRED = 2;
    private static final AvpType<Boolean> CLR_FLAGS = tgpp("CLR-Flags", 1638)
            .ignorable()
            .number()
            .map(
                    bits -> (bits & REATTACH_REQUIRED) != 0,
                    reattach -> S6A_INDICATOR | (reattach ? REATTACH_REQUIRED : 0));

    private static final Layout<CancelLocationRequest> LAYOUT = Layout.of(
            CancelLocationRequest.class,
            required(USER_NAME),
            required(tgpp("Cancellation-Type", 1420).enumerated(CancellationType.class, 0)),
            optional(CLR_FLAGS).orElse(false));

    public static final Command<CancelLocationAnswer> COMMAND =
            new Command<>(Application.S6A, 317, LAYOUT, CancelLocationAnswer.LAYOUT, CancelLocationAnswer::failed);

    @Override
    public Command<CancelLocationAnswer> command() {
        return COMMAND;
    }
}
