package pecan.sim.load.data;

import static java.util.Objects.requireNonNullElse;

import java.util.function.LongFunction;
import pecan.sim.load.data.DataReport.Figures;

/** The throughput of RFC 2544 §26.1: the highest offered rate at which no packet is lost. */
final class Search {
    private static final double RESOLUTION = 0.02;

    /** Loss at so small a share of the estimate has another cause than the rate. */
    private static final int LEAST_SHARE = 100;

    private Search() {}

    /**
     * Doubles the rate until a trial fails, and then halves the gap. Gives the figures of the best trial that passed,
     * or of the last if none did.
     */
    static Figures run(long estimate, LongFunction<Figures> trial) {
        long passed = 0;
        long failed = DataPlan.HIGHEST_RATE + 1;
        Figures best = null;
        String limit = null;
        long rate = Math.clamp(estimate, 1, DataPlan.HIGHEST_RATE);
        while (true) {
            Figures figures = trial.apply(rate);
            if (figures.misdelivered() > 0) {
                return figures.asResultOfSearch(0, null);
            }
            if (carried(figures, rate)) {
                passed = rate;
                best = figures;
            } else {
                failed = rate;
                // A generator that is late catches up in bursts, so even loss may be its doing.
                limit = figures.generatorLimit();
            }
            if (failed - passed <= Math.max(1, failed * RESOLUTION) || failed <= estimate / LEAST_SHARE) {
                return requireNonNullElse(best, figures).asResultOfSearch(passed, limit);
            }
            rate = passed == 0 ? failed / 2 : Math.min(2 * passed, (passed + failed) / 2);
        }
    }

    /** A rate that was not really offered, or that only filled queues which drained afterwards, does not count. */
    private static boolean carried(Figures figures, long rate) {
        return figures.lost() == 0 && figures.packetsPerSecond() >= rate * (1 - RESOLUTION);
    }
}
