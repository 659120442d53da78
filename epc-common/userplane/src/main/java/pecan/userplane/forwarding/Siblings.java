package pecan.userplane.forwarding;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import pecan.userplane.port.Lane;

/**
 * A gateway's other workers, as one of them sees them. The kernel steers most packets to their tunnel's owner; those
 * that it does not are passed on.
 */
public interface Siblings {
    Siblings NONE = new Siblings() {
        @Override
        public Lane lane() {
            return Lane.ONLY;
        }

        @Override
        public boolean pass(int lane, int address, int port, ByteBuffer buffer, int at, int length) {
            return false;
        }

        @Override
        public void submit(int lane, Consumer<Forwarder> task) {}

        @Override
        public void flush() {}
    };

    /** In place of a GTP-U sender's port: it is a bare packet from SGi. */
    int FROM_SGI = -1;

    Lane lane();

    /** Copies a datagram or packet for another worker, if there is room. Those for one worker keep their order. */
    boolean pass(int lane, int address, int port, ByteBuffer buffer, int at, int length);

    void submit(int lane, Consumer<Forwarder> task);

    /** Wakes those that have been passed something. */
    void flush();
}
