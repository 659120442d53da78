package pecan.protocols.diameter.gx;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Layout;

/** Charging-Rule-Report, TS 29.212 §5.3.18: what has become of some rules. */
public record RuleReport(
        List<String> names, Status status, @Nullable RuleFailure failure) {
    /** PCC-Rule-Status (§5.3.19), from 0. An inactive rule is gone from the P-GW. */
    public enum Status {
        ACTIVE,
        INACTIVE,
        TEMPORARILY_INACTIVE
    }

    static final AvpType<RuleReport> AVP = tgpp("Charging-Rule-Report", 1018)
            .grouped(Layout.of(
                    RuleReport.class,
                    GxAvps.RULE_NAMES,
                    optional(tgpp("PCC-Rule-Status", 1019).enumerated(Status.class, 0))
                            .orElse(Status.INACTIVE),
                    optional(tgpp("Rule-Failure-Code", 1031).number().map(RuleFailure::new, RuleFailure::value))));

    public static RuleReport active(List<String> names) {
        return new RuleReport(names, Status.ACTIVE, null);
    }

    public static RuleReport failed(List<String> names, RuleFailure failure) {
        return new RuleReport(names, Status.INACTIVE, failure);
    }
}
