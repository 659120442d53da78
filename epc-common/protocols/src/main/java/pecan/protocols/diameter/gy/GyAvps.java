package pecan.protocols.diameter.gy;

import static pecan.protocols.diameter.AvpCode.ietf;

import java.time.Duration;
import pecan.protocols.diameter.AvpCode;
import pecan.protocols.diameter.AvpType;

/** What requests and answers both have. */
final class GyAvps {
    static final long LARGEST_UNSIGNED32 = 0xffff_ffffL;

    static final AvpType<Duration> CC_TIME = seconds(ietf("CC-Time", 420));
    static final AvpCode MULTIPLE_SERVICES_CREDIT_CONTROL = ietf("Multiple-Services-Credit-Control", 456);

    private GyAvps() {}

    /** What does not fit is sent as the largest value that does. */
    static AvpType<Long> unsigned32(AvpCode code) {
        return code.number().map(Integer::toUnsignedLong, value -> (int) Math.min(value, LARGEST_UNSIGNED32));
    }

    static AvpType<Duration> seconds(AvpCode code) {
        return unsigned32(code).map(Duration::ofSeconds, Duration::toSeconds);
    }
}
