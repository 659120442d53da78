package pecan.protocols.diameter.gx;

import java.util.HashMap;
import java.util.Map;

/** Rule-Failure-Code, TS 29.212 §5.3.38. */
public record RuleFailure(int value) {
    private static final Map<RuleFailure, String> NAMES = new HashMap<>();

    public static final RuleFailure UNKNOWN_RULE_NAME = named(1, "UNKNOWN_RULE_NAME");
    public static final RuleFailure RATING_GROUP_ERROR = named(2, "RATING_GROUP_ERROR");
    public static final RuleFailure PCEF_MALFUNCTION = named(4, "GW/PCEF_MALFUNCTION");
    public static final RuleFailure RESOURCES_LIMITATION = named(5, "RESOURCES_LIMITATION");
    public static final RuleFailure MAX_NR_BEARERS_REACHED = named(6, "MAX_NR_BEARERS_REACHED");
    public static final RuleFailure MISSING_FLOW_INFORMATION = named(9, "MISSING_FLOW_INFORMATION");
    public static final RuleFailure RESOURCE_ALLOCATION_FAILURE = named(10, "RESOURCE_ALLOCATION_FAILURE");
    public static final RuleFailure UNSUCCESSFUL_QOS_VALIDATION = named(11, "UNSUCCESSFUL_QOS_VALIDATION");
    public static final RuleFailure INCORRECT_FLOW_INFORMATION = named(12, "INCORRECT_FLOW_INFORMATION");
    public static final RuleFailure NO_BEARER_BOUND = named(15, "NO_BEARER_BOUND");
    public static final RuleFailure FILTER_RESTRICTIONS = named(16, "FILTER_RESTRICTIONS");
    public static final RuleFailure AN_GW_FAILED = named(17, "AN_GW_FAILED");
    public static final RuleFailure CM_END_USER_SERVICE_DENIED = named(19, "CM_END_USER_SERVICE_DENIED");
    public static final RuleFailure CM_AUTHORIZATION_REJECTED = named(21, "CM_AUTHORIZATION_REJECTED");
    public static final RuleFailure CM_USER_UNKNOWN = named(22, "CM_USER_UNKNOWN");
    public static final RuleFailure CM_RATING_FAILED = named(23, "CM_RATING_FAILED");

    private static RuleFailure named(int value, String name) {
        RuleFailure failure = new RuleFailure(value);
        NAMES.put(failure, name);
        return failure;
    }

    @Override
    public String toString() {
        return NAMES.getOrDefault(this, "Rule-Failure-Code") + " (" + value + ")";
    }
}
