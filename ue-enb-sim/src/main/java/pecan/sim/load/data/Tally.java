package pecan.sim.load.data;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMillis;

import java.time.Duration;
import org.HdrHistogram.Histogram;

/** What has become of a trial's packets. Times are nanoseconds from its start. */
final class Tally {
    /** After so long a silence, what is still in flight is taken for lost. */
    static final long PATIENCE = ofMillis(500).toNanos();

    private static final long LONGEST_LATENCY = ofHours(1).toNanos();
    private static final int SIGNIFICANT_DIGITS = 3;

    private final Histogram latencies = new Histogram(LONGEST_LATENCY, SIGNIFICANT_DIGITS);
    private final Histogram lags = new Histogram(LONGEST_LATENCY, SIGNIFICANT_DIGITS);
    private long sent;
    private long receivedBytes;
    private long misdelivered;
    private long inFlight;
    private long lastArrival;
    private long lastEvent;
    private long givenUpBefore;

    void countSent(long due, long now) {
        lags.recordValue(Math.clamp(now - due, 0, LONGEST_LATENCY));
        sent++;
        inFlight++;
        lastEvent = now;
    }

    void countArrival(long due, long now, int bytes, boolean byItsBearer) {
        if (byItsBearer) {
            receivedBytes += bytes;
            latencies.recordValue(Math.clamp(now - due, 0, LONGEST_LATENCY));
        } else {
            misdelivered++;
        }
        if (due >= givenUpBefore) {
            inFlight--;
        }
        lastArrival = now;
        lastEvent = now;
    }

    /** Stops waiting for what is in flight, so that loss cannot close a window for good. Latecomers still count. */
    void giveUp(long now) {
        inFlight = 0;
        givenUpBefore = now;
    }

    boolean isSilent(long now) {
        return now - lastEvent >= PATIENCE;
    }

    boolean hasAllArrived() {
        return received() + misdelivered >= sent;
    }

    long sent() {
        return sent;
    }

    long received() {
        return latencies.getTotalCount();
    }

    long receivedBytes() {
        return receivedBytes;
    }

    /** How long after it was due a packet was sent, at the 99th percentile. */
    Duration lag() {
        return Duration.ofNanos(lags.getValueAtPercentile(99));
    }

    long misdelivered() {
        return misdelivered;
    }

    long inFlight() {
        return inFlight;
    }

    long lastArrival() {
        return lastArrival;
    }

    Histogram latencies() {
        return latencies;
    }
}
