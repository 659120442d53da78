package pecan.runtime.world;

/** A task that is due later. */
public interface Timer {
    /** A timer that is not running. */
    Timer NONE = () -> {};

    /** Does nothing once the task has run. */
    void cancel();
}
