package pecan.runtime.gtp;

import java.util.function.Consumer;

/**
 * How a requester takes back what a peer may have created for a request that has timed out.
 *
 * @param accepted takes an acceptance that comes late
 * @param unanswered runs if no answer comes at all, so that nobody knows what the peer has
 */
public record Undo<R>(Consumer<R> accepted, Runnable unanswered) {
    public static <R> Undo<R> nothing() {
        return new Undo<>(_ -> {}, () -> {});
    }
}
