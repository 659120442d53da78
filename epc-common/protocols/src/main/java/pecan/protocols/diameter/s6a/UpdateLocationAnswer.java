package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.BaseAvps.RESULT;
import static pecan.protocols.diameter.Field.optional;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;

/** TS 29.272 §7.2.4. A successful answer lacks the subscription if the request asked to skip it. */
public record UpdateLocationAnswer(Result result, @Nullable SubscriptionData subscription) implements DiameterAnswer {
    /** The HSS keeps the MME's registration apart from an SGSN's (§7.3.8). */
    private static final Avp SEPARATION_INDICATION =
            tgpp("ULA-Flags", 1406).number().avp(1);

    static final Layout<UpdateLocationAnswer> LAYOUT = Layout.of(
            UpdateLocationAnswer.class,
            RESULT.followedBy(SEPARATION_INDICATION, Result::isSuccess),
            optional(SubscriptionData.AVP));

    public static UpdateLocationAnswer failed(Result result) {
        return new UpdateLocationAnswer(result, null);
    }
}
