package pecan.userplane.worker;

import java.util.function.Consumer;
import pecan.userplane.forwarding.Forwarder;
import pecan.userplane.forwarding.SgiLink;
import pecan.userplane.port.DatagramSink;

/** The owner of a forwarder, as the node's thread sees it. */
public interface Worker extends AutoCloseable {
    /** Makes the worker's forwarder, once its ports are open. */
    interface Assembly {
        Forwarder over(DatagramSink gtpu, SgiLink sgi);
    }

    /** Runs a task between two batches, after those given before. A task that sends must flush. */
    void submit(Consumer<Forwarder> task);

    String description();

    /** Finishes the tasks that are waiting and releases the ports. */
    @Override
    void close();
}
