package pecan.protocols.diameter.gx;

import static java.util.Objects.requireNonNullElse;
import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.AccessAvps;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Field;
import pecan.protocols.diameter.Layout;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Qci;

/** QoS-Information as a rule has it, or as a UE asks for it, TS 29.212 §5.3.16. */
public record RuleQos(
        @Nullable Qci qci,
        @Nullable BitRates maximum,
        @Nullable BitRates guaranteed,
        @Nullable Arp arp) {
    public static final RuleQos NONE = new RuleQos(null, null, null, null);

    /** Stands for a direction that has no limit, where the other has one. */
    private static final BitRate UNLIMITED = BitRate.mbps(4_000_000);

    static final AvpType<RuleQos> AVP = GxAvps.QOS_INFORMATION
            .grouped(Layout.of(
                    RuleQos.class,
                    optional(AccessAvps.QCI),
                    rates(AccessAvps.MAX_REQUESTED_UPLINK, AccessAvps.MAX_REQUESTED_DOWNLINK, UNLIMITED),
                    rates(
                            AccessAvps.rate(
                                    tgpp("Guaranteed-Bitrate-UL", 1026),
                                    tgpp("Extended-GBR-UL", 2851).ignorable()),
                            AccessAvps.rate(
                                    tgpp("Guaranteed-Bitrate-DL", 1025),
                                    tgpp("Extended-GBR-DL", 2850).ignorable()),
                            BitRate.ZERO),
                    optional(AccessAvps.ARP)))
            .map(qos -> qos.equals(NONE) ? null : qos.bounded(), qos -> qos);

    /** A guaranteed bearer's MBR is the sum of its rules', so a direction that names none gets its guaranteed rate. */
    private RuleQos bounded() {
        if (maximum == null || guaranteed == null) {
            return this;
        }
        BitRates bound = new BitRates(
                maximum.uplink().equals(UNLIMITED) ? guaranteed.uplink() : maximum.uplink(),
                maximum.downlink().equals(UNLIMITED) ? guaranteed.downlink() : maximum.downlink());
        return new RuleQos(qci, bound, guaranteed, arp);
    }

    /** A one-way flow's rule may name only one direction. */
    private static Field<BitRates> rates(Field<BitRate> uplink, Field<BitRate> downlink, BitRate missing) {
        return new Field<>(
                avps -> {
                    BitRate up = uplink.read(avps);
                    BitRate down = downlink.read(avps);
                    return up == null && down == null
                            ? null
                            : new BitRates(requireNonNullElse(up, missing), requireNonNullElse(down, missing));
                },
                AccessAvps.rates(uplink, downlink)::write);
    }
}
