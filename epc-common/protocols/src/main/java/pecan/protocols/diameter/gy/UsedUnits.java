package pecan.protocols.diameter.gy;

import java.time.Duration;

/** What has been used since the last report, RFC 4006 §8.19. The time is sent in whole seconds. */
public record UsedUnits(long uplinkBytes, long downlinkBytes, Duration time) {
    /** A petabyte: beyond any real report, and far from where sums overflow. */
    private static final long MOST_BYTES = 1_000_000_000_000_000L;

    public static final UsedUnits NONE = new UsedUnits(0, 0, Duration.ZERO);

    public UsedUnits {
        if (Math.min(uplinkBytes, downlinkBytes) < 0
                || Math.max(uplinkBytes, downlinkBytes) > MOST_BYTES
                || time.isNegative()) {
            throw new IllegalArgumentException("the used units are out of range");
        }
    }

    public long bytes() {
        return uplinkBytes + downlinkBytes;
    }

    UsedUnits plus(UsedUnits more) {
        return new UsedUnits(uplinkBytes + more.uplinkBytes, downlinkBytes + more.downlinkBytes, time.plus(more.time));
    }
}
