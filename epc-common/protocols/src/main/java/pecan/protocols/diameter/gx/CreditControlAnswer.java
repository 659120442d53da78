package pecan.protocols.diameter.gx;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.BaseAvps.RESULT;

import java.util.List;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.credit.CreditAvps;

/** TS 29.212 §5.6.3. */
public record CreditControlAnswer(Result result, Decision decision) implements DiameterAnswer {
    private static final Avp UE_AND_NETWORK =
            tgpp("Bearer-Control-Mode", 1023).number().avp(2);

    static final Layout<CreditControlAnswer> LAYOUT = Layout.of(CreditControlAnswer.class, RESULT, Decision.FIELD);

    public static CreditControlAnswer of(Decision decision) {
        return new CreditControlAnswer(Result.SUCCESS, decision);
    }

    public static CreditControlAnswer failed(Result result) {
        return new CreditControlAnswer(result, Decision.NONE);
    }

    /** Names the features that both sides have, and lets both set up bearers where the request offers that. */
    static List<Avp> echo(List<Avp> request) {
        List<Avp> avps = CreditAvps.echo(request);
        Features.inCommon(request).ifPresent(avps::add);
        if (GxAvps.NETWORK_REQUEST_SUPPORT
                .first(request)
                .filter(CreditControlRequest.NETWORK_REQUESTS::equals)
                .isPresent()) {
            avps.add(UE_AND_NETWORK);
        }
        return avps;
    }
}
