package pecan.protocols.nas.ie;

import static pecan.protocols.nas.ie.RateScale.BASE;
import static pecan.protocols.nas.ie.RateScale.EXTENDED;
import static pecan.protocols.nas.ie.RateScale.ZERO_KBPS;

import pecan.protocols.nas.layout.Coding;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;

/**
 * APN aggregate maximum bit rate, TS 24.301 §9.9.4.2. Each direction has a base octet up to 8640 kbit/s, an extended
 * one that replaces it up to 256 Mbit/s, and a second extension that adds multiples of 256 Mbit/s. A rate between two
 * steps is rounded down.
 */
public final class ApnAmbr {
    public static final Coding<BitRates> CODING = new Coding<>(ApnAmbr::read, ApnAmbr::write);

    static final long MOST_KBPS = 65_280_000;

    private static final long BLOCK_KBPS = 256_000;

    private record Codes(int base, int extended, int blocks) {
        /** The first two octets are filled first, so that a UE that reads no further still gets a high rate. */
        static Codes of(BitRate rate) {
            long kbps = Math.min(rate.inKbps(), MOST_KBPS);
            if (kbps == 0) {
                return new Codes(ZERO_KBPS, 0, 0);
            }
            int blocks = (int) ((kbps - 1) / BLOCK_KBPS);
            long rest = kbps - blocks * BLOCK_KBPS;
            return new Codes(BASE.code(rest), EXTENDED.code(rest), blocks);
        }

        BitRate rate() {
            if (base == 0 && extended == 0 && blocks == 0) {
                throw new MalformedException("the bit rate 0 is reserved");
            }
            long rest = extended != 0 ? EXTENDED.kbps(extended) : base == ZERO_KBPS ? 0 : BASE.kbps(base);
            return BitRate.kbps(rest + (blocks == 0xff ? 0 : blocks * BLOCK_KBPS));
        }
    }

    private ApnAmbr() {}

    private static BitRates read(OctetReader in) {
        int[] octets = {in.u8(), in.u8(), 0, 0, 0, 0};
        for (int i = 2; i < octets.length && in.hasMore(); i++) {
            octets[i] = in.u8();
        }
        Codes down = new Codes(octets[0], octets[2], octets[4]);
        Codes up = new Codes(octets[1], octets[3], octets[5]);
        return new BitRates(up.rate(), down.rate());
    }

    private static Octets write(BitRates rates) {
        Codes down = Codes.of(rates.downlink());
        Codes up = Codes.of(rates.uplink());
        int length = (down.blocks | up.blocks) != 0 ? 6 : (down.extended | up.extended) != 0 ? 4 : 2;
        return Octets.of(down.base, up.base, down.extended, up.extended, down.blocks, up.blocks)
                .slice(0, length);
    }
}
