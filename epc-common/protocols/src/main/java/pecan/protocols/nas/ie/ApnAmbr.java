package pecan.protocols.nas.ie;

import java.util.List;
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
    private static final int ZERO_KBPS = 0xff;

    /** The codes from {@code first} to {@code last} count up from a rate in equal steps. */
    private record Range(int first, int last, long firstKbps, long stepKbps) {}

    private static final List<Range> BASE =
            List.of(new Range(0x01, 0x3f, 1, 1), new Range(0x40, 0x7f, 64, 8), new Range(0x80, 0xfe, 576, 64));
    private static final List<Range> EXTENDED = List.of(
            new Range(0x01, 0x4a, 8_700, 100),
            new Range(0x4b, 0xba, 17_000, 1_000),
            new Range(0xbb, 0xfa, 130_000, 2_000));

    private record Codes(int base, int extended, int blocks) {
        /** The first two octets are filled first, so that a UE that reads no further still gets a high rate. */
        static Codes of(BitRate rate) {
            long kbps = Math.min(rate.inKbps(), MOST_KBPS);
            if (kbps == 0) {
                return new Codes(ZERO_KBPS, 0, 0);
            }
            int blocks = (int) ((kbps - 1) / BLOCK_KBPS);
            long rest = kbps - blocks * BLOCK_KBPS;
            return new Codes(code(BASE, rest), code(EXTENDED, rest), blocks);
        }

        BitRate rate() {
            if (base == 0 && extended == 0 && blocks == 0) {
                throw new MalformedException("the bit rate 0 is reserved");
            }
            long rest = extended != 0 ? kbps(EXTENDED, extended) : base == ZERO_KBPS ? 0 : kbps(BASE, base);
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

    /** The highest code that does not exceed the rate, or 0 if all do. */
    private static int code(List<Range> ranges, long kbps) {
        int code = 0;
        for (Range range : ranges) {
            if (kbps >= range.firstKbps) {
                code = (int) Math.min(range.last, range.first + (kbps - range.firstKbps) / range.stepKbps);
            }
        }
        return code;
    }

    private static long kbps(List<Range> ranges, int code) {
        long kbps = 0;
        for (Range range : ranges) {
            if (code >= range.first) {
                kbps = range.firstKbps + (Math.min(code, range.last) - range.first) * range.stepKbps;
            }
        }
        return kbps;
    }
}
