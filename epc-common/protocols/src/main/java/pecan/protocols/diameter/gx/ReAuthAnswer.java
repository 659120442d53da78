package pecan.protocols.diameter.gx;

import static pecan.protocols.diameter.BaseAvps.RESULT;
import static pecan.protocols.diameter.Field.repeated;

import java.util.List;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;

/** TS 29.212 §5.6.5. With PCC_RULE_EVENT, the reported rules failed and the rest of the decision is in force. */
public record ReAuthAnswer(Result result, List<RuleReport> reports) implements DiameterAnswer {
    static final Layout<ReAuthAnswer> LAYOUT = Layout.of(ReAuthAnswer.class, RESULT, repeated(RuleReport.AVP));

    /** The decision is taken, but for these rules (§4.5.12). */
    public static ReAuthAnswer accepted(List<RuleReport> failures) {
        return new ReAuthAnswer(failures.isEmpty() ? Result.SUCCESS : Result.PCC_RULE_EVENT, failures);
    }

    public static ReAuthAnswer failed(Result result) {
        return new ReAuthAnswer(result, List.of());
    }
}
