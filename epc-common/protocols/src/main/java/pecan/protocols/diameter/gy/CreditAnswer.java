package pecan.protocols.diameter.gy;

import static pecan.protocols.diameter.AvpCode.ietf;
import static pecan.protocols.diameter.BaseAvps.RESULT;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.repeated;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;
import pecan.protocols.octets.Octets;

/** Credit-Control-Answer, TS 32.299 §6.4.3. Each service has a result of its own. */
public record CreditAnswer(Result result, @Nullable FailureHandling failureHandling, List<ServiceGrant> services)
        implements DiameterAnswer {
    static final Layout<CreditAnswer> LAYOUT = Layout.of(
            CreditAnswer.class,
            RESULT,
            optional(ietf("Credit-Control-Failure-Handling", 427).enumerated(FailureHandling.class, 0)),
            repeated(ServiceGrant.AVP));

    /** Reads what {@link #encode} wrote. */
    public static CreditAnswer decode(Octets avps) {
        return LAYOUT.decode(avps);
    }

    /** Its AVPs alone, for a server that must be able to give the same answer again. */
    public Octets encode() {
        return LAYOUT.encode(this);
    }

    public static CreditAnswer failed(Result result) {
        return new CreditAnswer(result, null, List.of());
    }
}
