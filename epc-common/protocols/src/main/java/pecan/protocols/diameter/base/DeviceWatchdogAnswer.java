package pecan.protocols.diameter.base;

import static pecan.protocols.diameter.BaseAvps.ORIGIN_STATE_ID;
import static pecan.protocols.diameter.BaseAvps.RESULT;
import static pecan.protocols.diameter.Field.optional;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;

/** RFC 6733 §5.5.2. */
public record DeviceWatchdogAnswer(Result result, @Nullable Integer originStateId) implements DiameterAnswer {
    static final Layout<DeviceWatchdogAnswer> LAYOUT =
            Layout.of(DeviceWatchdogAnswer.class, RESULT, optional(ORIGIN_STATE_ID));

    public static DeviceWatchdogAnswer failed(Result result) {
        return new DeviceWatchdogAnswer(result, null);
    }
}
