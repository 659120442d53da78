package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.ATTACH_REJECT;
import static pecan.protocols.nas.ie.Codings.ESM_CONTAINER;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;
import static pecan.protocols.nas.layout.Row.optional;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.GprsTimer2;
import pecan.protocols.nas.layout.Layout;
import pecan.protocols.octets.Octets;

/** TS 24.301 §8.2.3. With cause #19, the container holds the PDN Connectivity Reject. */
public record AttachReject(
        EmmCause cause,
        @Nullable Octets esmContainer,
        @Nullable Duration t3346) implements EmmMessage {
    static final Layout<AttachReject> LAYOUT = layout(
            ATTACH_REJECT,
            AttachReject.class,
            mandatory(EmmCause.CODING),
            optional(0x78, ESM_CONTAINER),
            optional(0x5F, GprsTimer2.CODING));

    public AttachReject(EmmCause cause, @Nullable Octets esmContainer) {
        this(cause, esmContainer, null);
    }
}
