package pecan.userplane.port;

import pecan.protocols.ip.Endpoint;

/**
 * The ports that one thread serves, and the place where it parks. The group may be set up on one thread and then
 * handed to another; only {@link #wake} may be called by two at once.
 */
public interface PortGroup extends AutoCloseable {
    long FOREVER = Long.MAX_VALUE;

    /** The size of socket buffer that ports ask for, each way. */
    int SOCKET_BUFFER_BYTES = 4 << 20;

    /** Throws {@link UnavailableException} if the endpoint cannot be had. */
    default DatagramPort bind(Endpoint local) {
        return bind(local, 0, Steering.NONE);
    }

    /** The same, for one lane of an endpoint that several workers share. */
    DatagramPort bind(Endpoint local, int lane, Steering steering);

    /** Opens a queue of a TUN device, which the first lane creates; or throws {@link UnavailableException}. */
    PacketDevice openTun(PacketDevice.Settings settings, Lane lane);

    /** Parks until a port is readable, {@link #wake} is called or the time has passed. It may return early. */
    void await(long nanos);

    /** Ends the present wait, or else the next. Any thread may call it until the group is closed. */
    void wake();

    /** Closes every port and device, once their thread has done with them. */
    @Override
    void close();
}
