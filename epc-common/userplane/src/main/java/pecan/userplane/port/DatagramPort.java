package pecan.userplane.port;

import java.nio.ByteBuffer;

/** A bound UDP socket that receives in batches and sends in trains. It belongs to its {@link PortGroup}'s thread. */
public interface DatagramPort extends DatagramSink {
    /** How many octets before a received packet may be overwritten, to put a longer header on it in place. */
    int HEADROOM = 64;

    interface Receiver {
        /** The buffer is big-endian and lent for this call: read and write it by index, and leave its limit alone. */
        void datagram(int address, int port, ByteBuffer buffer, int offset, int length);
    }

    /** Hands over one batch of the datagrams that are waiting, if any, and says how many. It never waits. */
    int receive(Receiver receiver);

    default int receive(Receiver receiver, Preview preview) {
        return receive(receiver);
    }

    /** Whether the group's last wait found something here. */
    boolean isReadable();

    /** The kind of port and its offloads, for people. */
    String description();
}
