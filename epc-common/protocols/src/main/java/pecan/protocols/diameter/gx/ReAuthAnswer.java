package pecan.protocols.diameter.gx;

import static pecan.protocols.diameter.BaseAvps.RESULT;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.repeated;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.credit.CreditAvps;
import pecan.protocols.gtpc.UserLocation;

/**
 * TS 29.212 §5.6.5. With PCC_RULE_EVENT, the reported rules failed and the rest of the decision is in force.
 *
 * @param location where the UE is now, if the request has asked for changes of location (§4.5.3)
 */
public record ReAuthAnswer(
        Result result, List<RuleReport> reports, @Nullable UserLocation location) implements DiameterAnswer {
    static final Layout<ReAuthAnswer> LAYOUT =
            Layout.of(ReAuthAnswer.class, RESULT, repeated(RuleReport.AVP), optional(CreditAvps.USER_LOCATION));

    public ReAuthAnswer(Result result, List<RuleReport> reports) {
        this(result, reports, null);
    }

    /** The decision is taken, but for these rules (§4.5.12). */
    public static ReAuthAnswer accepted(List<RuleReport> failures) {
        return new ReAuthAnswer(failures.isEmpty() ? Result.SUCCESS : Result.PCC_RULE_EVENT, failures);
    }

    public static ReAuthAnswer failed(Result result) {
        return new ReAuthAnswer(result, List.of());
    }

    public ReAuthAnswer withLocation(@Nullable UserLocation location) {
        return new ReAuthAnswer(result, reports, location);
    }
}
