package pecan.protocols.diameter.rx;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.repeated;
import static pecan.protocols.diameter.Field.required;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.AccessAvps;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.gx.IpFilterRule;
import pecan.protocols.qos.BitRate;

/** Media-Sub-Component, TS 29.214 §5.3.18: one flow, with a description for each of its directions. */
public record MediaFlow(
        int number,
        List<IpFilterRule> descriptions,
        @Nullable FlowStatus status,
        Usage usage,
        @Nullable BitRate uplink,
        @Nullable BitRate downlink) {
    /** Flow-Usage, §5.3.12. */
    public enum Usage {
        NO_INFORMATION,
        RTCP,
        AF_SIGNALLING
    }

    static final AvpType<MediaFlow> AVP = tgpp("Media-Sub-Component", 519)
            .grouped(Layout.of(
                    MediaFlow.class,
                    required(tgpp("Flow-Number", 509).number()),
                    repeated(IpFilterRule.FLOW_DESCRIPTION),
                    optional(FlowStatus.AVP),
                    optional(tgpp("Flow-Usage", 512).enumerated(Usage.class, 0)).absentWhen(Usage.NO_INFORMATION),
                    AccessAvps.MAX_REQUESTED_UPLINK,
                    AccessAvps.MAX_REQUESTED_DOWNLINK));
}
