package pecan.protocols.nas.ie;

import java.util.HashMap;
import java.util.Map;
import pecan.protocols.nas.layout.Coding;

/** EMM cause, TS 24.301 §9.9.3.9. A number without a name here is kept as it came. */
public record EmmCause(int value) {
    public static final Coding<EmmCause> CODING = Coding.number(EmmCause::new, EmmCause::value);

    private static final Map<Integer, String> NAMES = new HashMap<>();

    public static final EmmCause IMSI_UNKNOWN_IN_HSS = named(2, "IMSI unknown in HSS");
    public static final EmmCause ILLEGAL_UE = named(3, "Illegal UE");
    public static final EmmCause IMEI_NOT_ACCEPTED = named(5, "IMEI not accepted");
    public static final EmmCause ILLEGAL_ME = named(6, "Illegal ME");
    public static final EmmCause EPS_SERVICES_NOT_ALLOWED = named(7, "EPS services not allowed");
    public static final EmmCause EPS_AND_NON_EPS_SERVICES_NOT_ALLOWED =
            named(8, "EPS services and non-EPS services not allowed");
    public static final EmmCause UE_IDENTITY_CANNOT_BE_DERIVED =
            named(9, "UE identity cannot be derived by the network");
    public static final EmmCause IMPLICITLY_DETACHED = named(10, "Implicitly detached");
    public static final EmmCause PLMN_NOT_ALLOWED = named(11, "PLMN not allowed");
    public static final EmmCause TRACKING_AREA_NOT_ALLOWED = named(12, "Tracking Area not allowed");
    public static final EmmCause ROAMING_NOT_ALLOWED_IN_TRACKING_AREA =
            named(13, "Roaming not allowed in this tracking area");
    public static final EmmCause EPS_SERVICES_NOT_ALLOWED_IN_PLMN = named(14, "EPS services not allowed in this PLMN");
    public static final EmmCause NO_SUITABLE_CELLS = named(15, "No Suitable Cells In tracking area");
    public static final EmmCause MSC_TEMPORARILY_NOT_REACHABLE = named(16, "MSC temporarily not reachable");
    public static final EmmCause NETWORK_FAILURE = named(17, "Network failure");
    public static final EmmCause CS_DOMAIN_NOT_AVAILABLE = named(18, "CS domain not available");
    public static final EmmCause ESM_FAILURE = named(19, "ESM failure");
    public static final EmmCause MAC_FAILURE = named(20, "MAC failure");
    public static final EmmCause SYNCH_FAILURE = named(21, "Synch failure");
    public static final EmmCause CONGESTION = named(22, "Congestion");
    public static final EmmCause UE_SECURITY_CAPABILITIES_MISMATCH = named(23, "UE security capabilities mismatch");
    public static final EmmCause SECURITY_MODE_REJECTED = named(24, "Security mode rejected, unspecified");
    public static final EmmCause NOT_AUTHORIZED_FOR_THIS_CSG = named(25, "Not authorized for this CSG");
    public static final EmmCause NON_EPS_AUTHENTICATION_UNACCEPTABLE = named(26, "Non-EPS authentication unacceptable");
    public static final EmmCause REDIRECTION_TO_5GCN_REQUIRED = named(31, "Redirection to 5GCN required");
    public static final EmmCause SERVICE_OPTION_NOT_AUTHORIZED =
            named(35, "Requested service option not authorized in this PLMN");
    public static final EmmCause IAB_NODE_OPERATION_NOT_AUTHORIZED = named(36, "IAB-node operation not authorized");
    public static final EmmCause CS_SERVICE_TEMPORARILY_NOT_AVAILABLE =
            named(39, "CS service temporarily not available");
    public static final EmmCause NO_EPS_BEARER_CONTEXT_ACTIVATED = named(40, "No EPS bearer context activated");
    public static final EmmCause SEVERE_NETWORK_FAILURE = named(42, "Severe network failure");
    public static final EmmCause PLMN_NOT_ALLOWED_AT_LOCATION =
            named(78, "PLMN not allowed to operate at the present UE location");
    public static final EmmCause DISASTER_ROAMING_NOT_ALLOWED =
            named(80, "Disaster roaming for the determined PLMN with disaster condition not allowed");
    public static final EmmCause FEEDER_LINK_UNAVAILABLE = named(
            83, "Procedure cannot be completed due to unavailable feeder link while MME is operating in S&F mode");
    public static final EmmCause SEMANTICALLY_INCORRECT_MESSAGE = named(95, "Semantically incorrect message");
    public static final EmmCause INVALID_MANDATORY_INFORMATION = named(96, "Invalid mandatory information");
    public static final EmmCause MESSAGE_TYPE_NOT_IMPLEMENTED =
            named(97, "Message type non-existent or not implemented");
    public static final EmmCause MESSAGE_TYPE_NOT_COMPATIBLE =
            named(98, "Message type not compatible with the protocol state");
    public static final EmmCause IE_NOT_IMPLEMENTED = named(99, "Information element non-existent or not implemented");
    public static final EmmCause CONDITIONAL_IE_ERROR = named(100, "Conditional IE error");
    public static final EmmCause MESSAGE_NOT_COMPATIBLE = named(101, "Message not compatible with the protocol state");
    public static final EmmCause PROTOCOL_ERROR = named(111, "Protocol error, unspecified");

    public EmmCause {
        if (value < 0 || value > 255) {
            throw new IllegalArgumentException("expected an EMM cause from 0 to 255");
        }
    }

    private static EmmCause named(int value, String name) {
        NAMES.put(value, name);
        return new EmmCause(value);
    }

    @Override
    public String toString() {
        return "#" + value + " " + NAMES.getOrDefault(value, "Unknown cause");
    }
}
