package pecan.mme.overload;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/**
 * How many attaches may run at once: enough to keep the slowest node busy, and too few to fill its queue. It follows the
 * time that other nodes take to answer, which includes the answer's wait for this MME.
 */
final class Window {
    private static final int NARROWEST = 16;
    private static final int FIRST = 64;
    private static final int WIDEST = 1024;

    private final long targetNanos;
    private final Map<Overload.Stage, Long> quickest = new EnumMap<>(Overload.Stage.class);
    private int width = FIRST;

    Window(Duration target) {
        targetNanos = target.toNanos();
    }

    int width() {
        return width;
    }

    void answered(Overload.Stage stage, long nanos) {
        quickest.merge(stage, nanos, Math::min);
    }

    /** Only a standing queue delays even the quickest answer, so a lost message or one far HSS does not narrow it. */
    void adjust(boolean full) {
        if (quickest.isEmpty()) {
            return;
        }
        long delay = Collections.max(quickest.values());
        quickest.clear();
        if (delay > targetNanos) {
            width = Math.max(NARROWEST, width - width / 5);
        } else if (full && delay < targetNanos / 2) {
            width = Math.min(WIDEST, width + (delay < targetNanos / 8 ? width : width / 8));
        }
    }

    void reset() {
        quickest.clear();
        width = FIRST;
    }
}
