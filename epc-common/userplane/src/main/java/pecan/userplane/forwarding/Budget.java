package pecan.userplane.forwarding;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A running count of bytes that rings once at a mark, and may have a limit. Marks and limits are totals, like it. */
final class Budget {
    private long used;
    private long mark = Long.MAX_VALUE;
    private @Nullable Runnable ring;
    private long limit;
    private boolean redirects;

    Budget(long used) {
        this.used = used;
    }

    /** Replaces any earlier mark. */
    void ringAt(long total, Runnable then) {
        mark = total;
        ring = then;
        count(0);
    }

    void limitTo(long total, boolean thenRedirect) {
        limit = total;
        redirects = thenRedirect;
    }

    /** The packet that crosses the limit is the last to pass. */
    boolean isSpent() {
        return used >= limit;
    }

    boolean redirects() {
        return redirects;
    }

    void count(int length) {
        used += length;
        if (used >= mark) {
            mark = Long.MAX_VALUE;
            requireNonNull(ring).run();
        }
    }
}
