package pecan.userplane.worker;

import java.util.function.Consumer;
import pecan.userplane.forwarding.Forwarder;
import pecan.userplane.forwarding.SgiLink;
import pecan.userplane.forwarding.Siblings;
import pecan.userplane.port.DatagramSink;

/** The owners of a gateway's forwarders, as the node's thread sees them. */
public interface Workers extends AutoCloseable {
    /** Makes a worker's forwarder, once its ports are open. */
    interface Assembly {
        Forwarder over(DatagramSink gtpu, SgiLink sgi, Siblings siblings);
    }

    int count();

    /** Runs a task between two of a worker's batches, after those given before. A task that sends must flush. */
    void submit(int lane, Consumer<Forwarder> task);

    String description();

    /** Finishes the tasks that are waiting and releases the ports. */
    @Override
    void close();
}
