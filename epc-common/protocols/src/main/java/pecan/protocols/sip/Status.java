package pecan.protocols.sip;

import java.util.Optional;
import java.util.stream.Stream;

/** The responses that Pecan sends, RFC 3261 §21 and RFC 3312 §8. */
public enum Status {
    TRYING(100, "Trying"),
    RINGING(180, "Ringing"),
    SESSION_PROGRESS(183, "Session Progress"),
    OK(200, "OK"),
    BAD_REQUEST(400, "Bad Request"),
    UNAUTHORIZED(401, "Unauthorized"),
    FORBIDDEN(403, "Forbidden"),
    NOT_FOUND(404, "Not Found"),
    METHOD_NOT_ALLOWED(405, "Method Not Allowed"),
    REQUEST_TIMEOUT(408, "Request Timeout"),
    BAD_EXTENSION(420, "Bad Extension"),
    TEMPORARILY_UNAVAILABLE(480, "Temporarily Unavailable"),
    NO_SUCH_CALL(481, "Call/Transaction Does Not Exist"),
    LOOP_DETECTED(482, "Loop Detected"),
    TOO_MANY_HOPS(483, "Too Many Hops"),
    BUSY_HERE(486, "Busy Here"),
    REQUEST_TERMINATED(487, "Request Terminated"),
    NOT_ACCEPTABLE_HERE(488, "Not Acceptable Here"),
    REQUEST_PENDING(491, "Request Pending"),
    SERVER_ERROR(500, "Server Internal Error"),
    SERVICE_UNAVAILABLE(503, "Service Unavailable"),
    SERVER_TIMEOUT(504, "Server Time-out"),
    PRECONDITION_FAILURE(580, "Precondition Failure"),
    DECLINE(603, "Decline");

    private final int code;
    private final String phrase;

    Status(int code, String phrase) {
        this.code = code;
        this.phrase = phrase;
    }

    public static Optional<Status> of(int code) {
        return Stream.of(values()).filter(status -> status.code == code).findFirst();
    }

    public int code() {
        return code;
    }

    public String phrase() {
        return phrase;
    }

    @Override
    public String toString() {
        return code + " " + phrase;
    }
}
