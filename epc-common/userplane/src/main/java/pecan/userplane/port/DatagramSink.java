package pecan.userplane.port;

import java.nio.ByteBuffer;

/** The sending half of a UDP port. Addresses are their 32 bits, since this is the fast path. */
public interface DatagramSink {
    /** The most that UDP over IPv4 carries. */
    int LARGEST_DATAGRAM = 65_507;

    /**
     * Copies a datagram, which leaves by the next {@link #flush} at the latest; by then the receipt has been told.
     * Datagrams for one endpoint with one DSCP and lane keep their order. It never waits: what the kernel has no room for is refused.
     */
    void send(int address, int port, int dscp, ByteBuffer buffer, int offset, int length, Receipt receipt, int amount);

    default void send(int address, int port, ByteBuffer buffer, int offset, int length) {
        send(address, port, 0, buffer, offset, length, Receipt.NONE, 0);
    }

    void flush();
}
