package pecan.protocols.nas.ie;

import java.util.List;

/** What the codes of one octet of a bit rate mean, in TS 24.301 §9.9.4.2 and §9.9.4.3. */
final class RateScale {
    /** In the base octet. */
    static final int ZERO_KBPS = 0xff;

    static final RateScale BASE =
            new RateScale(new Range(0x01, 0x3f, 1, 1), new Range(0x40, 0x7f, 64, 8), new Range(0x80, 0xfe, 576, 64));
    static final RateScale EXTENDED = new RateScale(
            new Range(0x01, 0x4a, 8_700, 100),
            new Range(0x4b, 0xba, 17_000, 1_000),
            new Range(0xbb, 0xfa, 130_000, 2_000));

    /** Of EPS QoS only. */
    static final RateScale EXTENDED_2 = new RateScale(
            new Range(0x01, 0x3d, 260_000, 4_000),
            new Range(0x3e, 0xa1, 510_000, 10_000),
            new Range(0xa2, 0xf6, 1_600_000, 100_000));

    /** The codes from {@code first} to {@code last} count up from a rate in equal steps. */
    private record Range(int first, int last, long firstKbps, long stepKbps) {}

    private final List<Range> ranges;

    private RateScale(Range... ranges) {
        this.ranges = List.of(ranges);
    }

    /** The highest code that does not exceed the rate, or 0 if all do. */
    int code(long kbps) {
        int code = 0;
        for (Range range : ranges) {
            if (kbps >= range.firstKbps) {
                code = (int) Math.min(range.last, range.first + (kbps - range.firstKbps) / range.stepKbps);
            }
        }
        return code;
    }

    long kbps(int code) {
        long kbps = 0;
        for (Range range : ranges) {
            if (code >= range.first) {
                kbps = range.firstKbps + (Math.min(code, range.last) - range.first) * range.stepKbps;
            }
        }
        return kbps;
    }
}
