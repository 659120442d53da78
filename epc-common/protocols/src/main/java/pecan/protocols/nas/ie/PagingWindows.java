package pecan.protocols.nas.ie;

import java.time.Duration;
import java.time.Instant;
import pecan.protocols.identity.STmsi;

/** When a UE in extended DRX listens: its paging hyperframes and time windows, TS 36.304 §7.3. */
final class PagingWindows {
    /** H-SFN 0 began at the GPS epoch. An Instant leaves out the 18 leap seconds that GPS time has counted since. */
    private static final Instant EPOCH = Instant.parse("1980-01-06T00:00:00Z").minusSeconds(18);

    private static final long FRAME_MILLIS = 10;
    private static final long HYPERFRAME_MILLIS = 1024 * FRAME_MILLIS;
    private static final int HYPERFRAME_NUMBERS = 1024;
    private static final int FCS_POLYNOMIAL = 0x04c11db7;

    private final Duration length;

    /** T eDRX,H. */
    private final int cycleHyperframes;

    /** UE_ID_H. */
    private final int id;

    PagingWindows(Edrx edrx, STmsi ue) {
        length = edrx.window();
        cycleHyperframes = (int) (edrx.cycle().toMillis() / HYPERFRAME_MILLIS);
        id = hashedId(ue) >>> 22;
    }

    /** The frame check sequence of the S-TMSI's low 32 bits. */
    static int hashedId(STmsi ue) {
        int remainder = ~ue.mTmsi();
        for (int bit = 0; bit < Integer.SIZE; bit++) {
            remainder = remainder << 1 ^ (remainder < 0 ? FCS_POLYNOMIAL : 0);
        }
        return ~remainder;
    }

    Duration untilOpen(Instant now) {
        return left(now).isPositive() ? Duration.ZERO : Duration.between(now, firstStart(lastCandidate(now) + 1, 1));
    }

    private Duration left(Instant now) {
        Instant end = firstStart(lastCandidate(now), -1).plus(length);
        return end.isAfter(now) ? Duration.between(now, end) : Duration.ZERO;
    }

    /** The last hyperframe whose window would have begun by now, if it were a paging hyperframe. */
    private long lastCandidate(Instant now) {
        return Math.floorDiv(now.toEpochMilli() - start(0).toEpochMilli(), HYPERFRAME_MILLIS);
    }

    /** Searches, because a cycle that does not divide 1024 loses its rhythm where H-SFN wraps around. */
    private Instant firstStart(long from, int step) {
        long hyperframe = from;
        while (Math.floorMod(hyperframe, HYPERFRAME_NUMBERS) % cycleHyperframes != id % cycleHyperframes) {
            hyperframe += step;
        }
        return start(hyperframe);
    }

    /** PTW_start, in a hyperframe that is counted from the epoch. */
    private Instant start(long hyperframe) {
        int sfn = 256 * (id / cycleHyperframes % 4);
        return EPOCH.plusMillis(hyperframe * HYPERFRAME_MILLIS + sfn * FRAME_MILLIS);
    }
}
