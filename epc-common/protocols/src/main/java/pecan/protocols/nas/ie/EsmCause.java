package pecan.protocols.nas.ie;

import java.util.HashMap;
import java.util.Map;
import pecan.protocols.nas.layout.Coding;

/** ESM cause, TS 24.301 §9.9.4.4. A number without a name here is kept as it came. */
public record EsmCause(int value) {
    public static final Coding<EsmCause> CODING = Coding.number(EsmCause::new, EsmCause::value);

    private static final Map<Integer, String> NAMES = new HashMap<>();

    public static final EsmCause OPERATOR_DETERMINED_BARRING = named(8, "Operator Determined Barring");
    public static final EsmCause INSUFFICIENT_RESOURCES = named(26, "Insufficient resources");
    public static final EsmCause MISSING_OR_UNKNOWN_APN = named(27, "Missing or unknown APN");
    public static final EsmCause UNKNOWN_PDN_TYPE = named(28, "Unknown PDN type");
    public static final EsmCause USER_AUTHENTICATION_FAILED = named(29, "User authentication or authorization failed");
    public static final EsmCause REJECTED_BY_GATEWAY = named(30, "Request rejected by Serving GW or PDN GW");
    public static final EsmCause REQUEST_REJECTED = named(31, "Request rejected, unspecified");
    public static final EsmCause SERVICE_OPTION_NOT_SUPPORTED = named(32, "Service option not supported");
    public static final EsmCause SERVICE_OPTION_NOT_SUBSCRIBED = named(33, "Requested service option not subscribed");
    public static final EsmCause SERVICE_OPTION_TEMPORARILY_OUT_OF_ORDER =
            named(34, "Service option temporarily out of order");
    public static final EsmCause PTI_ALREADY_IN_USE = named(35, "PTI already in use");
    public static final EsmCause REGULAR_DEACTIVATION = named(36, "Regular deactivation");
    public static final EsmCause EPS_QOS_NOT_ACCEPTED = named(37, "EPS QoS not accepted");
    public static final EsmCause NETWORK_FAILURE = named(38, "Network failure");
    public static final EsmCause REACTIVATION_REQUESTED = named(39, "Reactivation requested");
    public static final EsmCause SEMANTIC_ERROR_IN_TFT = named(41, "Semantic error in the TFT operation");
    public static final EsmCause SYNTACTICAL_ERROR_IN_TFT = named(42, "Syntactical error in the TFT operation");
    public static final EsmCause INVALID_EPS_BEARER_IDENTITY = named(43, "Invalid EPS bearer identity");
    public static final EsmCause SEMANTIC_ERROR_IN_PACKET_FILTER = named(44, "Semantic errors in packet filter(s)");
    public static final EsmCause SYNTACTICAL_ERROR_IN_PACKET_FILTER =
            named(45, "Syntactical errors in packet filter(s)");
    public static final EsmCause PTI_MISMATCH = named(47, "PTI mismatch");
    public static final EsmCause LAST_PDN_DISCONNECTION_NOT_ALLOWED = named(49, "Last PDN disconnection not allowed");
    public static final EsmCause IPV4_ONLY_ALLOWED = named(50, "PDN type IPv4 only allowed");
    public static final EsmCause IPV6_ONLY_ALLOWED = named(51, "PDN type IPv6 only allowed");
    public static final EsmCause SINGLE_ADDRESS_BEARERS_ONLY_ALLOWED = named(52, "Single address bearers only allowed");
    public static final EsmCause ESM_INFORMATION_NOT_RECEIVED = named(53, "ESM information not received");
    public static final EsmCause PDN_CONNECTION_DOES_NOT_EXIST = named(54, "PDN connection does not exist");
    public static final EsmCause MULTIPLE_PDN_CONNECTIONS_NOT_ALLOWED =
            named(55, "Multiple PDN connections for a given APN not allowed");
    public static final EsmCause COLLISION_WITH_NETWORK_REQUEST = named(56, "Collision with network initiated request");
    public static final EsmCause IPV4V6_ONLY_ALLOWED = named(57, "PDN type IPv4v6 only allowed");
    public static final EsmCause NON_IP_ONLY_ALLOWED = named(58, "PDN type non IP only allowed");
    public static final EsmCause UNSUPPORTED_QCI_VALUE = named(59, "Unsupported QCI value");
    public static final EsmCause BEARER_HANDLING_NOT_SUPPORTED = named(60, "Bearer handling not supported");
    public static final EsmCause ETHERNET_ONLY_ALLOWED = named(61, "PDN type Ethernet only allowed");
    public static final EsmCause MAXIMUM_BEARERS_REACHED = named(65, "Maximum number of EPS bearers reached");
    public static final EsmCause APN_NOT_SUPPORTED_IN_RAT_AND_PLMN =
            named(66, "Requested APN not supported in current RAT and PLMN combination");
    public static final EsmCause INVALID_PTI_VALUE = named(81, "Invalid PTI value");
    public static final EsmCause SEMANTICALLY_INCORRECT_MESSAGE = named(95, "Semantically incorrect message");
    public static final EsmCause INVALID_MANDATORY_INFORMATION = named(96, "Invalid mandatory information");
    public static final EsmCause MESSAGE_TYPE_NOT_IMPLEMENTED =
            named(97, "Message type non-existent or not implemented");
    public static final EsmCause MESSAGE_TYPE_NOT_COMPATIBLE =
            named(98, "Message type not compatible with the protocol state");
    public static final EsmCause IE_NOT_IMPLEMENTED = named(99, "Information element non-existent or not implemented");
    public static final EsmCause CONDITIONAL_IE_ERROR = named(100, "Conditional IE error");
    public static final EsmCause MESSAGE_NOT_COMPATIBLE = named(101, "Message not compatible with the protocol state");
    public static final EsmCause PROTOCOL_ERROR = named(111, "Protocol error, unspecified");
    public static final EsmCause APN_RESTRICTION_INCOMPATIBLE =
            named(112, "APN restriction value incompatible with active EPS bearer context");
    public static final EsmCause MULTIPLE_ACCESSES_NOT_ALLOWED =
            named(113, "Multiple accesses to a PDN connection not allowed");

    public EsmCause {
        if (value < 0 || value > 255) {
            throw new IllegalArgumentException("expected an ESM cause from 0 to 255");
        }
    }

    private static EsmCause named(int value, String name) {
        NAMES.put(value, name);
        return new EsmCause(value);
    }

    @Override
    public String toString() {
        return "#" + value + " " + NAMES.getOrDefault(value, "Unknown cause");
    }
}
