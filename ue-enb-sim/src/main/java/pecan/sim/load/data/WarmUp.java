package pecan.sim.load.data;

import static java.time.Duration.ofMillis;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import pecan.sim.load.Pace;

/**
 * Judges, round by round, when the gateways' JIT has finished and how wide a window loses nothing. Compiling costs the
 * gateways CPU time and compiled code saves it, so they are warm once a packet has stopped getting cheaper.
 */
final class WarmUp {
    static final Duration ROUND = ofMillis(500);

    /** Nodes compile a method fully after 50,000 calls or more; until then a level rate means nothing. */
    private static final long LEAST_PACKETS = 100_000;

    private static final int LEVEL_ROUNDS = 3;
    private static final double GAIN = 1.05;

    private Pace.Window window;
    private long packets;
    private long best;
    private int levelRounds;
    private boolean blocked;

    WarmUp(Pace.Window window) {
        this.window = window;
    }

    void learn(DataReport.Figures round) {
        long speed = requireNonNullElse(round.packetsPerCpuSecond(), round.packetsPerSecond());
        boolean level = speed <= best * GAIN && packets >= LEAST_PACKETS;
        if (round.lost() > 0 && window.halved().width() < window.width()) {
            window = window.halved();
            level = false;
        }
        levelRounds = level ? levelRounds + 1 : 0;
        best = Math.max(best, speed);
        packets += round.received();
        blocked = round.received() == 0;
    }

    /** Also if nothing gets through, which more rounds would not cure. */
    boolean isOver() {
        return blocked || levelRounds >= LEVEL_ROUNDS;
    }

    Pace.Window window() {
        return window;
    }
}
