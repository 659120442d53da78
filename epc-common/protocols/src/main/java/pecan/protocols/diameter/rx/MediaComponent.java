package pecan.protocols.diameter.rx;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.repeated;
import static pecan.protocols.diameter.Field.required;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.AccessAvps;
import pecan.protocols.diameter.AvpCode;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Field;
import pecan.protocols.diameter.Layout;
import pecan.protocols.qos.BitRate;

/** Media-Component-Description, TS 29.214 §5.3.16: one media line of an SDP. In an update, what is left out stays as it was. */
public record MediaComponent(
        int number,
        @Nullable MediaType type,
        @Nullable BitRate uplink,
        @Nullable BitRate downlink,
        @Nullable BitRate rtcpSenders,
        @Nullable BitRate rtcpReceivers,
        @Nullable FlowStatus status,
        List<MediaFlow> flows) {
    static final AvpType<Integer> NUMBER = tgpp("Media-Component-Number", 518).number();

    static final AvpType<MediaComponent> AVP = tgpp("Media-Component-Description", 517)
            .grouped(Layout.of(
                    MediaComponent.class,
                    required(NUMBER),
                    optional(MediaType.AVP),
                    AccessAvps.MAX_REQUESTED_UPLINK,
                    AccessAvps.MAX_REQUESTED_DOWNLINK,
                    rtcpRate(tgpp("RS-Bandwidth", 522)),
                    rtcpRate(tgpp("RR-Bandwidth", 521)),
                    optional(FlowStatus.AVP),
                    repeated(MediaFlow.AVP)));

    private static Field<BitRate> rtcpRate(AvpCode code) {
        return optional(code.number().map(bits -> new BitRate(Integer.toUnsignedLong(bits)), rate ->
                (int) Math.min(rate.bitsPerSecond(), 0xffff_ffffL)));
    }
}
