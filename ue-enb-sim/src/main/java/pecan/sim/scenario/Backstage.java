package pecan.sim.scenario;

import java.time.Duration;
import java.util.List;
import java.util.function.ObjIntConsumer;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.security.Key;
import pecan.runtime.step.Step;
import pecan.runtime.world.Harm;

/** What only the one who runs a core can do to it. Each method throws a {@link Failure} where it cannot be done. */
public interface Backstage {
    /**
     * Ends a node as {@code kill -9} does.
     *
     * @param atMessage with more than 0, just as it is about to send that many more messages, or else after 5 s
     */
    Step<Void> crash(String node, int atMessage);

    /** Starts a node that has crashed, on the stores that it left. The step ends once it is ready. */
    Step<Void> restart(String node);

    /** Harms what passes between the ones and the others, either way, for this long. */
    void disturb(List<Ipv4Address> ones, List<Ipv4Address> others, Harm harm, Duration time);

    /** Shows the watcher each key and COUNT with which an MME protects a NAS message. */
    void watchKeys(ObjIntConsumer<Key> watcher);
}
