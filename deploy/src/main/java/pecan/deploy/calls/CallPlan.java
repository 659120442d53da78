package pecan.deploy.calls;

import static java.time.Duration.ofSeconds;

import java.time.Duration;

/**
 * One point of the study.
 *
 * @param linkDelay that of the radio link, from which the other links' follow
 * @param calls how many are measured
 * @param setUpOnly whether calls are left up, so that their tear-down is no load
 */
public record CallPlan(
        Scheme scheme,
        Duration interarrival,
        Duration linkDelay,
        Duration serviceTime,
        int calls,
        boolean setUpOnly,
        long seed) {
    static final Duration HOLDING_TIME = ofSeconds(1);

    /** About how long a call lasts from its INVITE to the end of its tear-down, while no node has a long queue. */
    Duration usualCall() {
        return HOLDING_TIME.plusSeconds(1).plus(linkDelay.multipliedBy(150));
    }

    /** So many calls go before those that are measured, and as many after, so that all of them meet a loaded network. */
    int margin() {
        return Math.clamp(usualCall().dividedBy(interarrival), calls / Estimate.BATCHES, calls);
    }

    int offered() {
        return calls + 2 * margin();
    }
}
