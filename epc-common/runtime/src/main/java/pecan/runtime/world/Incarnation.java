package pecan.runtime.world;

import java.time.Instant;

/**
 * Tells one run of a node from the next, TS 23.007 §18 and RFC 6733 §8.16.
 *
 * @param restartCounter GTP's, from 0 to 255, which goes up by one
 * @param stateId Diameter's Origin-State-Id: the start in seconds, unless that would not be more than the last
 */
public record Incarnation(int restartCounter, int stateId) {

    /** Both follow from the time, so that peers also notice a node that has lost its files. */
    public static Incarnation first(Instant now) {
        int seconds = (int) now.getEpochSecond();
        return new Incarnation(seconds & 0xff, seconds);
    }

    public Incarnation next(Instant now) {
        int seconds = (int) now.getEpochSecond();
        return new Incarnation(
                (restartCounter + 1) & 0xff, Integer.compareUnsigned(seconds, stateId) > 0 ? seconds : stateId + 1);
    }
}
