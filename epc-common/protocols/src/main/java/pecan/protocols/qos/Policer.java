package pecan.protocols.qos;

import java.util.function.LongSupplier;

/**
 * Holds packets to a rate: a token bucket that is 100 ms deep, and starts full. A packet passes while any credit is left,
 * so large ones fare no worse than small ones.
 *
 * <p>It looks at the clock only when its credit has run out, which keeps that off the fast path. What was left over from
 * before a pause can therefore double the burst after it.
 */
public final class Policer {
    private static final double DEPTH_NANOS = 100e6;

    private final LongSupplier clock;
    private final double bytesPerNano;
    private double credit;
    private long filledNanos;

    /** @param clock gives nanoseconds */
    public Policer(BitRate rate, LongSupplier clock) {
        this.clock = clock;
        bytesPerNano = rate.bitsPerSecond() / 8e9;
        credit = DEPTH_NANOS * bytesPerNano;
        filledNanos = clock.getAsLong();
    }

    /** Whether an IP packet of this length may pass. If so, it is paid for. */
    public boolean admits(int length) {
        if (credit <= 0) {
            long now = clock.getAsLong();
            credit = Math.min(credit + (now - filledNanos) * bytesPerNano, DEPTH_NANOS * bytesPerNano);
            filledNanos = now;
            if (credit <= 0) {
                return false;
            }
        }
        credit -= length;
        return true;
    }
}
