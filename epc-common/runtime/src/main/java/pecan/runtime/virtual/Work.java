package pecan.runtime.virtual;

import java.time.Duration;

/** What a virtual node has done since its start: how many messages it has served, and the time that they took. */
public record Work(long messages, Duration busy) {
    public static final Work NONE = new Work(0, Duration.ZERO);

    public Work since(Work earlier) {
        return new Work(messages - earlier.messages, busy.minus(earlier.busy));
    }
}
