package pecan.deploy.soak;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import pecan.runtime.document.Durations;

/** When a soak kills what: in its first and its last fifth, so that each process lives through the stretch between. */
public final class Schedule {
    private static final Duration LONGEST_GAP = ofSeconds(15);
    private static final int LONGEST_OUTAGE_MILLIS = 2000;

    private final Soak soak;
    private final Duration fifth;
    private final SplittableRandom random;
    private final Consumer<String> progress;
    private final List<String> round = new ArrayList<>();

    public Schedule(Soak soak, Duration length, long seed, Consumer<String> progress) {
        this.soak = soak;
        this.progress = progress;
        fifth = length.dividedBy(5);
        random = new SplittableRandom(seed);
    }

    /** The last round of kills is completed, so that every node dies at least once however short the soak. */
    public SoakReport run() {
        soak.awaitService();
        killFor(fifth);
        progress.accept("Sampling memory for " + Durations.format(fifth.multipliedBy(3)) + " ...");
        soak.watchMemory(fifth.multipliedBy(3));
        killFor(fifth);
        while (!round.isEmpty()) {
            killNext();
        }
        progress.accept("Auditing ...");
        return soak.conclude();
    }

    private void killFor(Duration time) {
        long end = System.nanoTime() + time.toNanos();
        do {
            killNext();
        } while (System.nanoTime() - end < 0);
    }

    /** Each round takes every node once, in an order of its own. */
    private void killNext() {
        if (round.isEmpty()) {
            round.addAll(soak.nodes());
            Collections.shuffle(round, random);
        }
        String node = round.removeLast();
        long gap = Math.min(fifth.toMillis() / 4, LONGEST_GAP.toMillis());
        soak.pause(ofMillis(random.nextLong(gap + 1)));
        progress.accept("Killing " + node);
        soak.kill(node);
        soak.pause(ofMillis(random.nextLong(Math.min(gap, LONGEST_OUTAGE_MILLIS) + 1)));
        soak.restart(node);
        soak.awaitService();
    }
}
