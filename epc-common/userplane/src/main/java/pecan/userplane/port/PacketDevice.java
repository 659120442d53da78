package pecan.userplane.port;

import java.nio.ByteBuffer;
import java.util.List;
import pecan.protocols.ip.IpAddress;

/** A network device that is read and written in whole IP packets. It belongs to its {@link PortGroup}'s thread. */
public interface PacketDevice extends PacketSink {
    /** One of the device's own addresses, and the length of the prefix that is routed to the device with it. */
    record Address(IpAddress address, int prefixLength) {}

    /**
     * @param offloads whether runs of TCP segments and UDP datagrams cross it as one
     * @param ioUring whether it is read and written through an io_uring, if the kernel allows one
     */
    record Settings(String name, int mtu, List<Address> addresses, boolean offloads, boolean ioUring) {}

    interface Receiver {
        /** The buffer is lent as by a {@link DatagramPort}, with the same headroom. */
        void packet(ByteBuffer buffer, int offset, int length);
    }

    /** Hands over one batch of the packets that are waiting, if any, and says how many reads that took. It never waits. */
    int receive(Receiver receiver, Preview preview);

    /** Whether the group's last wait found something here. */
    boolean isReadable();

    /** The offloads that are in use, for people. */
    String description();
}
