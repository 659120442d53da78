package pecan.protocols.diameter;

import java.util.HashMap;
import java.util.Map;

/** A Result-Code (RFC 6733 §7.1) when the vendor is zero, and otherwise an Experimental-Result (§7.6). */
public record Result(int vendor, int code) {
    private static final Map<Result, String> NAMES = new HashMap<>();

    public static final Result SUCCESS = ietf(2001, "SUCCESS");
    public static final Result LIMITED_SUCCESS = ietf(2002, "LIMITED_SUCCESS");
    public static final Result COMMAND_UNSUPPORTED = ietf(3001, "COMMAND_UNSUPPORTED");
    public static final Result UNABLE_TO_DELIVER = ietf(3002, "UNABLE_TO_DELIVER");
    public static final Result REALM_NOT_SERVED = ietf(3003, "REALM_NOT_SERVED");
    public static final Result TOO_BUSY = ietf(3004, "TOO_BUSY");
    public static final Result LOOP_DETECTED = ietf(3005, "LOOP_DETECTED");
    public static final Result REDIRECT_INDICATION = ietf(3006, "REDIRECT_INDICATION");
    public static final Result APPLICATION_UNSUPPORTED = ietf(3007, "APPLICATION_UNSUPPORTED");
    public static final Result INVALID_HDR_BITS = ietf(3008, "INVALID_HDR_BITS");
    public static final Result UNKNOWN_PEER = ietf(3010, "UNKNOWN_PEER");
    public static final Result OUT_OF_SPACE = ietf(4002, "OUT_OF_SPACE");
    public static final Result ELECTION_LOST = ietf(4003, "ELECTION_LOST");
    public static final Result AVP_UNSUPPORTED = ietf(5001, "AVP_UNSUPPORTED");
    public static final Result UNKNOWN_SESSION_ID = ietf(5002, "UNKNOWN_SESSION_ID");
    public static final Result AUTHORIZATION_REJECTED = ietf(5003, "AUTHORIZATION_REJECTED");
    public static final Result INVALID_AVP_VALUE = ietf(5004, "INVALID_AVP_VALUE");
    public static final Result MISSING_AVP = ietf(5005, "MISSING_AVP");
    public static final Result NO_COMMON_APPLICATION = ietf(5010, "NO_COMMON_APPLICATION");
    public static final Result UNSUPPORTED_VERSION = ietf(5011, "UNSUPPORTED_VERSION");
    public static final Result UNABLE_TO_COMPLY = ietf(5012, "UNABLE_TO_COMPLY");
    public static final Result INVALID_AVP_LENGTH = ietf(5014, "INVALID_AVP_LENGTH");
    public static final Result INVALID_MESSAGE_LENGTH = ietf(5015, "INVALID_MESSAGE_LENGTH");
    // RFC 4006 §9
    public static final Result END_USER_SERVICE_DENIED = ietf(4010, "END_USER_SERVICE_DENIED");
    public static final Result CREDIT_CONTROL_NOT_APPLICABLE = ietf(4011, "CREDIT_CONTROL_NOT_APPLICABLE");
    public static final Result CREDIT_LIMIT_REACHED = ietf(4012, "CREDIT_LIMIT_REACHED");

    /** Credit control's unknown user (RFC 4006 §9.1), which Gx uses. S6a has {@link #ERROR_USER_UNKNOWN}. */
    public static final Result USER_UNKNOWN = ietf(5030, "USER_UNKNOWN");

    // TS 29.272 §7.4 and TS 29.212 §5.5
    public static final Result PCC_BEARER_EVENT = tgpp(4141, "PCC_BEARER_EVENT");
    public static final Result PENDING_TRANSACTION = tgpp(4144, "PENDING_TRANSACTION");
    public static final Result AUTHENTICATION_DATA_UNAVAILABLE = tgpp(4181, "AUTHENTICATION_DATA_UNAVAILABLE");
    public static final Result ERROR_USER_UNKNOWN = tgpp(5001, "ERROR_USER_UNKNOWN");
    public static final Result ERROR_ROAMING_NOT_ALLOWED = tgpp(5004, "ERROR_ROAMING_NOT_ALLOWED");
    public static final Result IP_CAN_SESSION_NOT_AVAILABLE = tgpp(5065, "IP-CAN_SESSION_NOT_AVAILABLE");
    public static final Result ERROR_INITIAL_PARAMETERS = tgpp(5140, "ERROR_INITIAL_PARAMETERS");
    public static final Result ERROR_TRIGGER_EVENT = tgpp(5141, "ERROR_TRIGGER_EVENT");
    public static final Result PCC_RULE_EVENT = tgpp(5142, "PCC_RULE_EVENT");
    public static final Result ERROR_BEARER_NOT_AUTHORIZED = tgpp(5143, "ERROR_BEARER_NOT_AUTHORIZED");
    public static final Result ERROR_TRAFFIC_MAPPING_INFO_REJECTED = tgpp(5144, "ERROR_TRAFFIC_MAPPING_INFO_REJECTED");
    public static final Result ERROR_CONFLICTING_REQUEST = tgpp(5147, "ERROR_CONFLICTING_REQUEST");
    public static final Result ERROR_UNKNOWN_EPS_SUBSCRIPTION = tgpp(5420, "ERROR_UNKNOWN_EPS_SUBSCRIPTION");
    public static final Result ERROR_RAT_NOT_ALLOWED = tgpp(5421, "ERROR_RAT_NOT_ALLOWED");
    public static final Result ERROR_EQUIPMENT_UNKNOWN = tgpp(5422, "ERROR_EQUIPMENT_UNKNOWN");
    public static final Result ERROR_UNKNOWN_SERVING_NODE = tgpp(5423, "ERROR_UNKNOWN_SERVING_NODE");

    // TS 29.214 §5.5 and TS 29.229 §6.2
    public static final Result FIRST_REGISTRATION = tgpp(2001, "FIRST_REGISTRATION");
    public static final Result SUBSEQUENT_REGISTRATION = tgpp(2002, "SUBSEQUENT_REGISTRATION");
    public static final Result SUCCESS_SERVER_NAME_NOT_STORED = tgpp(2004, "SUCCESS_SERVER_NAME_NOT_STORED");
    public static final Result REQUESTED_SERVICE_TEMPORARILY_NOT_AUTHORIZED =
            tgpp(4261, "REQUESTED_SERVICE_TEMPORARILY_NOT_AUTHORIZED");
    public static final Result ERROR_IDENTITIES_DONT_MATCH = tgpp(5002, "ERROR_IDENTITIES_DONT_MATCH");
    public static final Result ERROR_IDENTITY_NOT_REGISTERED = tgpp(5003, "ERROR_IDENTITY_NOT_REGISTERED");
    public static final Result ERROR_AUTH_SCHEME_NOT_SUPPORTED = tgpp(5006, "ERROR_AUTH_SCHEME_NOT_SUPPORTED");
    public static final Result INVALID_SERVICE_INFORMATION = tgpp(5061, "INVALID_SERVICE_INFORMATION");
    public static final Result FILTER_RESTRICTIONS = tgpp(5062, "FILTER_RESTRICTIONS");
    public static final Result REQUESTED_SERVICE_NOT_AUTHORIZED = tgpp(5063, "REQUESTED_SERVICE_NOT_AUTHORIZED");

    private static Result ietf(int code, String name) {
        return named(new Result(0, code), name);
    }

    private static Result tgpp(int code, String name) {
        return named(new Result(AvpCode.VENDOR_3GPP, code), name);
    }

    private static Result named(Result result, String name) {
        NAMES.put(result, "DIAMETER_" + name);
        return result;
    }

    public boolean isSuccess() {
        return code / 1000 == 2;
    }

    /** The 5xxx class: the same request would fail again. */
    public boolean isPermanentFailure() {
        return code / 1000 == 5;
    }

    /** No server has acted on the request, and one may yet by another way. */
    public boolean isUndelivered() {
        return vendor == 0 && code >= UNABLE_TO_DELIVER.code && code <= REDIRECT_INDICATION.code;
    }

    /** The 3xxx class, which any hop may report and which sets the E bit. */
    public boolean isProtocolError() {
        return vendor == 0 && code / 1000 == 3;
    }

    @Override
    public String toString() {
        return NAMES.getOrDefault(this, vendor == 0 ? "Result-Code" : "Experimental-Result") + " (" + code + ")";
    }
}
