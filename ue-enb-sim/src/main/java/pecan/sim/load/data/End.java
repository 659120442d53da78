package pecan.sim.load.data;

import java.nio.ByteBuffer;
import pecan.sim.load.fleet.Bearer;
import pecan.userplane.port.DatagramPort;

/** One end of the path under test: how a probe is wrapped there. Only the generator's thread uses it. */
interface End {
    DatagramPort port();

    /** The least length of a datagram that brings a whole probe here. */
    int datagramBytes(int packetBytes);

    /** Puts headers on a probe, whose stamp is in place and which has headroom before it, and sends it. */
    void send(Bearer bearer, ByteBuffer buffer, int at, int packetBytes);

    /** Whether a datagram that ends in a probe has come as one on this bearer should. */
    boolean cameBy(Bearer bearer, int sender, ByteBuffer buffer, int at, int length, int packetBytes);

    /** Takes a datagram that is no probe of the present trial. */
    default void other(int sender, int port, ByteBuffer buffer, int at, int length) {}
}
