package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.SERVICE_REJECT;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;
import static pecan.protocols.nas.layout.Row.optional;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.GprsTimer2;
import pecan.protocols.nas.layout.Layout;

/** TS 24.301 §8.2.24. */
public record ServiceReject(EmmCause cause, @Nullable Duration t3346) implements EmmMessage {
    static final Layout<ServiceReject> LAYOUT =
            layout(SERVICE_REJECT, ServiceReject.class, mandatory(EmmCause.CODING), optional(0x5F, GprsTimer2.CODING));

    public ServiceReject(EmmCause cause) {
        this(cause, null);
    }
}
