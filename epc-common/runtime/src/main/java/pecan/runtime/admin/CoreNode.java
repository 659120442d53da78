package pecan.runtime.admin;

import org.jspecify.annotations.Nullable;
import pecan.runtime.step.Step;

/** A network element. Its constructor takes its ports and stores; it says nothing to its peers until started. */
public interface CoreNode {
    /** Opens connections to peers. */
    default void start() {}

    /** What the node still lacks before it can serve, or null when it is ready. */
    default @Nullable String waitingFor() {
        return null;
    }

    void serve(Operations operations);

    Step<Void> report(Metrics metrics);

    /** Takes leave of peers, and gives back what the environment does not own. */
    Step<Void> stop();
}
