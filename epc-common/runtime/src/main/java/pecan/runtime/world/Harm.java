package pecan.runtime.world;

import java.time.Duration;

/**
 * What a bad link does to the datagrams on it.
 *
 * @param loss a probability; at 1 the link is cut, which also stalls TCP
 * @param jitter the most that is added to a datagram's delay, which reorders them
 */
public record Harm(double loss, double duplication, Duration jitter) {
    public static final Harm NONE = new Harm(0, 0, Duration.ZERO);
}
