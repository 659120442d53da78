package pecan.protocols.diameter;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.required;

import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Qci;

/** The AVPs for radio access and QoS that S6a and Rx share with Gx, TS 29.212 §5.3. */
public final class AccessAvps {
    private static final long LARGEST_RATE = 0xffff_ffffL;

    public static final AvpType<Rat> RAT_TYPE =
            tgpp("RAT-Type", 1032).ignorable().enumerated(Rat.class, Rat::code);

    public static final AvpType<Qci> QCI =
            tgpp("QoS-Class-Identifier", 1028).number().map(Qci::new, Qci::value);
    public static final AvpType<Arp> ARP = tgpp("Allocation-Retention-Priority", 1034)
            .ignorable()
            .grouped(Layout.of(
                    Arp.class,
                    required(tgpp("Priority-Level", 1046).ignorable().number()),
                    optional(enabled(tgpp("Pre-emption-Capability", 1047))).orElse(false),
                    optional(enabled(tgpp("Pre-emption-Vulnerability", 1048))).orElse(true)));

    public static final Field<BitRate> MAX_REQUESTED_UPLINK = rate(
            tgpp("Max-Requested-Bandwidth-UL", 516),
            tgpp("Extended-Max-Requested-BW-UL", 555).ignorable());
    public static final Field<BitRate> MAX_REQUESTED_DOWNLINK = rate(
            tgpp("Max-Requested-Bandwidth-DL", 515),
            tgpp("Extended-Max-Requested-BW-DL", 554).ignorable());

    private record ClassAndPriority(Qci qci, Arp arp) {}

    private AccessAvps() {}

    /** A group with a default bearer's QCI and ARP. Such a bearer has no rates of its own. */
    public static AvpType<BearerQos> defaultBearerQos(AvpCode group) {
        return group.grouped(Layout.of(ClassAndPriority.class, required(QCI), required(ARP)))
                .map(pair -> new BearerQos(pair.qci(), pair.arp()), qos -> new ClassAndPriority(qos.qci(), qos.arp()));
    }

    /** A rate in bit/s. Above 2^32-1 it stays at that, and the extended AVP has it in kbit/s (TS 29.212 §4.5.30). */
    public static Field<BitRate> rate(AvpCode inBits, AvpCode inKilobits) {
        Field<Long> plain = optional(inBits.number().map(Integer::toUnsignedLong, Long::intValue));
        Field<Long> extended = optional(inKilobits.number().map(Integer::toUnsignedLong, Long::intValue));
        return new Field<>(
                avps -> {
                    Long kilobits = extended.read(avps);
                    if (kilobits != null) {
                        return BitRate.kbps(kilobits);
                    }
                    Long bits = plain.read(avps);
                    return bits == null ? null : new BitRate(bits);
                },
                (rate, avps) -> {
                    plain.write(Math.min(rate.bitsPerSecond(), LARGEST_RATE), avps);
                    if (rate.bitsPerSecond() > LARGEST_RATE) {
                        extended.write(Math.min(rate.inKbps(), LARGEST_RATE), avps);
                    }
                });
    }

    /** Absent unless both directions are there. */
    public static Field<BitRates> rates(Field<BitRate> uplink, Field<BitRate> downlink) {
        return new Field<>(
                avps -> {
                    BitRate up = uplink.read(avps);
                    BitRate down = downlink.read(avps);
                    return up == null || down == null ? null : new BitRates(up, down);
                },
                (rates, avps) -> {
                    uplink.write(rates.uplink(), avps);
                    downlink.write(rates.downlink(), avps);
                });
    }

    /** ENABLED is 0 and DISABLED is 1. */
    private static AvpType<Boolean> enabled(AvpCode code) {
        return code.ignorable().number().map(value -> value == 0, enabled -> enabled ? 0 : 1);
    }
}
