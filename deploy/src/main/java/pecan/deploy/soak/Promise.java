package pecan.deploy.soak;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** What one setting may be: as it was last acknowledged, or as a later change that had no acknowledgement would have it. */
final class Promise<V> {
    private final Set<V> allowed = new LinkedHashSet<>();

    Promise(V initial) {
        allowed.add(initial);
    }

    /** Makes a change, which is acknowledged unless it throws. */
    void change(V value, Runnable request) {
        allowed.add(value);
        request.run();
        allowed.retainAll(Set.of(value));
    }

    /** Gives what is wrong with the value that has been found, if anything. */
    Optional<String> check(V found) {
        return allowed.contains(found)
                ? Optional.empty()
                : Optional.of("is " + found + ", and should be "
                        + allowed.stream().map(String::valueOf).collect(joining(" or ")));
    }
}
