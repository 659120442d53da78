package pecan.sim.scenario;

import java.time.Duration;
import java.util.List;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.step.Step;

/** Ends and starts the nodes of a scenario's own core, and cuts its links. */
public interface Lifecycle {
    /** As by {@code kill -9}. */
    Step<Void> crash(String node);

    /** Starts a node that has crashed, on the stores that it left. The step ends once it is ready. */
    Step<Void> restart(String node);

    /** Nothing passes between the ones and the others for this long. Throws a {@link Failure} where that cannot be done. */
    void cut(List<Ipv4Address> ones, List<Ipv4Address> others, Duration time);
}
