package pecan.protocols.nas.ie;

import java.util.Collections;
import java.util.List;
import pecan.protocols.nas.layout.Coding;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowQos;
import pecan.protocols.qos.Qci;

/**
 * EPS quality of service, TS 24.301 §9.9.4.3: the QCI and then, for a GBR bearer, four rates. Each has a base octet up
 * to 8640 kbit/s, and two more that replace it up to 256 Mbit/s and 10 Gbit/s. A rate between two steps is rounded
 * down. A UE's "subscribed bit rate" reads as zero.
 */
public final class EpsQos {
    public static final Coding<FlowQos> CODING = new Coding<>(EpsQos::read, EpsQos::write);

    static final BitRate MOST = BitRate.mbps(10_000);

    private static final int RATES = 4;
    private static final List<RateScale> SCALES = List.of(RateScale.BASE, RateScale.EXTENDED, RateScale.EXTENDED_2);

    private EpsQos() {}

    private static FlowQos read(OctetReader in) {
        Qci qci = new Qci(in.u8());
        long[] kbps = new long[RATES];
        for (RateScale scale : SCALES) {
            for (int i = 0; i < RATES && in.hasMore(); i++) {
                int code = in.u8();
                if (code != 0 && !(scale == RateScale.BASE && code == RateScale.ZERO_KBPS)) {
                    kbps[i] = scale.kbps(code);
                }
            }
        }
        return new FlowQos(
                qci,
                new BitRates(BitRate.kbps(kbps[0]), BitRate.kbps(kbps[1])),
                new BitRates(BitRate.kbps(kbps[2]), BitRate.kbps(kbps[3])));
    }

    private static Octets write(FlowQos qos) {
        OctetWriter out = new OctetWriter().u8(qos.qci().value());
        if (!qos.qci().isGuaranteed() && qos.equals(new FlowQos(qos.qci()))) {
            return out.toOctets();
        }
        List<BitRate> rates = List.of(
                qos.maximum().uplink(),
                qos.maximum().downlink(),
                qos.guaranteed().uplink(),
                qos.guaranteed().downlink());
        long highest = Collections.max(rates).inKbps();
        for (RateScale scale : SCALES) {
            boolean base = scale == RateScale.BASE;
            if (base || scale.code(highest) != 0) {
                for (BitRate rate : rates) {
                    out.u8(base && rate.inKbps() == 0 ? RateScale.ZERO_KBPS : scale.code(rate.inKbps()));
                }
            }
        }
        return out.toOctets();
    }
}
