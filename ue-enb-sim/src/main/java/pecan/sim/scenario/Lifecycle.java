package pecan.sim.scenario;

import pecan.runtime.step.Step;

/** Ends and starts the nodes of a scenario's own core. */
public interface Lifecycle {
    /** As by {@code kill -9}. */
    Step<Void> crash(String node);

    /** Starts a node that has crashed, on the stores that it left. The step ends once it is ready. */
    Step<Void> restart(String node);
}
