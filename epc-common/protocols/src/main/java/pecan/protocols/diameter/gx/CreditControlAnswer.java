package pecan.protocols.diameter.gx;

import static pecan.protocols.diameter.BaseAvps.RESULT;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.gx.GxAvps.APN_AMBR;
import static pecan.protocols.diameter.gx.GxAvps.DEFAULT_EPS_BEARER_QOS;
import static pecan.protocols.diameter.gx.GxAvps.RELEASE_8;
import static pecan.protocols.diameter.gx.GxAvps.SUPPORTED_FEATURES;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.credit.CreditAvps;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;

/** TS 29.212 §5.6.3: the APN-AMBR and default bearer QoS that the PCRF authorises. What it leaves out stays as it was. */
public record CreditControlAnswer(
        Result result, @Nullable BitRates ambr, @Nullable BearerQos qos) implements DiameterAnswer {
    static final Layout<CreditControlAnswer> LAYOUT =
            Layout.of(CreditControlAnswer.class, RESULT, optional(APN_AMBR), optional(DEFAULT_EPS_BEARER_QOS));

    public static CreditControlAnswer failed(Result result) {
        return new CreditControlAnswer(result, null, null);
    }

    /** Every answer repeats its request's type and number, and names our features if the request named any. */
    static List<Avp> echo(List<Avp> request) {
        List<Avp> avps = CreditAvps.echo(request);
        if (SUPPORTED_FEATURES.first(request).isPresent()) {
            avps.add(RELEASE_8);
        }
        return avps;
    }
}
