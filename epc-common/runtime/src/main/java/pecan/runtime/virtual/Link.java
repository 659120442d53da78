package pecan.runtime.virtual;

import static java.time.Duration.ofMillis;

import java.time.Duration;
import java.util.random.RandomGenerator;
import pecan.runtime.world.Harm;

/** One direction between two addresses. Loss, duplication and jitter touch UDP alone, since TCP hides them. */
public final class Link {
    private Duration delay = ofMillis(1);
    private Duration jitter = Duration.ZERO;
    private double loss;
    private double duplication;
    private boolean cut;

    Link() {}

    public Link delay(Duration time) {
        delay = time;
        return this;
    }

    /** Adds up to this much to each datagram's delay, which reorders them. */
    public Link jitter(Duration most) {
        jitter = most;
        return this;
    }

    public Link loss(double probability) {
        loss = probability;
        return this;
    }

    public Link duplication(double probability) {
        duplication = probability;
        return this;
    }

    /** A cut link drops datagrams and stalls streams, and tells nobody. */
    public Link cut(boolean isCut) {
        cut = isCut;
        return this;
    }

    public void suffer(Harm harm) {
        loss(harm.loss()).duplication(harm.duplication()).jitter(harm.jitter()).cut(harm.loss() >= 1);
    }

    boolean isCut() {
        return cut;
    }

    Duration streamDelay() {
        return delay;
    }

    /** How many copies of a datagram arrive. */
    int copies(RandomGenerator random) {
        if (cut || (loss > 0 && random.nextDouble() < loss)) {
            return 0;
        }
        return duplication > 0 && random.nextDouble() < duplication ? 2 : 1;
    }

    Duration datagramDelay(RandomGenerator random) {
        return jitter.isZero() ? delay : delay.plusNanos(random.nextLong(jitter.toNanos()));
    }
}
