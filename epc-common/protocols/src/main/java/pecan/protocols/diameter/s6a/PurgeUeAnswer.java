package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.BaseAvps.RESULT;
import static pecan.protocols.diameter.Field.optional;

import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;

/** TS 29.272 §7.2.14. The HSS asks the MME not to reuse the M-TMSI at once if it was the registered one. */
public record PurgeUeAnswer(Result result, boolean freezeMTmsi) implements DiameterAnswer {
    static final Layout<PurgeUeAnswer> LAYOUT = Layout.of(
            PurgeUeAnswer.class,
            RESULT,
            optional(tgpp("PUA-Flags", 1442).number().map(bits -> (bits & 1) != 0, freeze -> freeze ? 1 : 0))
                    .absentWhen(false));

    public static PurgeUeAnswer failed(Result result) {
        return new PurgeUeAnswer(result, false);
    }
}
