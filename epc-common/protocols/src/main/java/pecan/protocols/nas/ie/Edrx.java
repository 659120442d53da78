package pecan.protocols.nas.ie;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import pecan.protocols.identity.STmsi;
import pecan.protocols.nas.layout.Coding;

/**
 * Extended DRX parameters in WB-S1 mode, TS 24.008 §10.5.5.32: once in each cycle, an idle UE listens for paging
 * throughout a window.
 *
 * @param cycle one of fourteen lengths from 5.12 to 2621.44 seconds
 * @param window a multiple of 1.28 seconds, up to 20.48
 */
public record Edrx(Duration cycle, Duration window) {
    private static final Duration SHORTEST_CYCLE = Duration.ofMillis(5120);
    private static final List<Duration> CYCLES = IntStream.of(1, 2, 4, 8, 12, 16, 20, 24, 28, 32, 64, 128, 256, 512)
            .mapToObj(SHORTEST_CYCLE::multipliedBy)
            .toList();
    private static final List<Duration> WINDOWS = IntStream.rangeClosed(1, 16)
            .mapToObj(Duration.ofMillis(1280)::multipliedBy)
            .toList();

    /** The two longest cycles are for NB-S1 mode, and here stand for the longest that we have. */
    public static final Coding<Edrx> CODING = Coding.number(
            octet -> new Edrx(CYCLES.get(Math.min(octet & 0xf, CYCLES.size() - 1)), WINDOWS.get(octet >> 4)),
            edrx -> edrx.windowCode() << 4 | edrx.cycleCode());

    public Edrx {
        if (!CYCLES.contains(cycle) || !WINDOWS.contains(window)) {
            throw new IllegalArgumentException("expected an eDRX cycle and window that TS 24.008 §10.5.5.32 lists");
        }
    }

    /** The nearest values that have a code. Of two that are as near, it takes the shorter. */
    public static Edrx nearest(Duration cycle, Duration window) {
        return new Edrx(nearest(CYCLES, cycle), nearest(WINDOWS, window));
    }

    public int cycleCode() {
        return CYCLES.indexOf(cycle);
    }

    public int windowCode() {
        return WINDOWS.indexOf(window);
    }

    /** How long it is until the UE listens for paging: zero within its window. */
    public Duration untilWindow(STmsi ue, Instant now) {
        return hasWindows() ? new PagingWindows(this, ue).untilOpen(now) : Duration.ZERO;
    }

    /** With the shortest cycle a UE is paged as in ordinary DRX (TS 36.304 §7.3). */
    private boolean hasWindows() {
        return !cycle.equals(SHORTEST_CYCLE);
    }

    private static Duration nearest(List<Duration> coded, Duration wanted) {
        return Collections.min(
                coded, Comparator.comparing(value -> value.minus(wanted).abs()));
    }
}
