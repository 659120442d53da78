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

    private static final int UNIT_4_MBPS = 3;
    private static final int UNIT_256_PBPS = 0x15;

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
        long unit = bitsPerSecond(Math.clamp(in.u8(), UNIT_4_MBPS, UNIT_256_PBPS));
        return new BitRate(unit * Math.min(in.u16(), Long.MAX_VALUE / unit));
    }

    /** In the unit that loses least. */
    private static Octets write(BitRate rate) {
        int bestUnit = UNIT_4_MBPS;
        long bestCount = 0;
        for (int unit = UNIT_4_MBPS; unit <= UNIT_256_PBPS; unit++) {
            long count = Math.min(0xffff, rate.bitsPerSecond() / bitsPerSecond(unit));
            if (count * bitsPerSecond(unit) > bestCount * bitsPerSecond(bestUnit)) {
                bestUnit = unit;
                bestCount = count;
            }
        }
        return new OctetWriter().u8(bestUnit).u16((int) bestCount).toOctets();
    }

    /** The units run 1, 4, 16, 64 and 256 Mbit/s from code 2, then the same in Gbit/s, and so on. */
    private static long bitsPerSecond(int unit) {
        return (1_000_000L << (2 * ((unit - 2) % 5))) * Math.powExact(1000L, (unit - 2) / 5);
    }
}
