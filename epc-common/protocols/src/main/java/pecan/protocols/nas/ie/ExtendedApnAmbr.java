package pecan.protocols.nas.ie;

import org.jspecify.annotations.Nullable;
import pecan.protocols.nas.layout.Extension;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;

/** Extended APN-AMBR, TS 24.301 §9.9.4.29: a unit and a 16-bit count each way, for rates above 65280 Mbit/s. */
public final class ExtendedApnAmbr implements Extension<BitRates> {
    public static final Extension<BitRates> EXTENSION = new ExtendedApnAmbr();

    private ExtendedApnAmbr() {}

    @Override
    public @Nullable Octets encode(BitRates rates) {
        if (!needsExtension(rates.downlink()) && !needsExtension(rates.uplink())) {
            return null;
        }
        return write(rates.downlink()).concat(write(rates.uplink()));
    }

    /** A rate that the APN-AMBR IE can hold is taken from there. */
    @Override
    public BitRates refine(BitRates rates, OctetReader in) {
        BitRate down = read(in);
        BitRate up = read(in);
        return new BitRates(needsExtension(up) ? up : rates.uplink(), needsExtension(down) ? down : rates.downlink());
    }

    private static boolean needsExtension(BitRate rate) {
        return rate.inKbps() > ApnAmbr.MOST_KBPS;
    }

    private static BitRate read(OctetReader in) {
        return RateUnit.read(in, RateUnit.UNIT_4_MBPS).times(in.u16());
    }

    private static Octets write(BitRate rate) {
        RateUnit unit = RateUnit.best(RateUnit.UNIT_4_MBPS, rate);
        return new OctetWriter().u8(unit.code()).u16(unit.count(rate)).toOctets();
    }
}
