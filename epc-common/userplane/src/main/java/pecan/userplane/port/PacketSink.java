package pecan.userplane.port;

import java.nio.ByteBuffer;
/** Takes whole IP packets. */
public interface PacketSink {
    /** Writes a packet from a buffer that a port has lent, and says whether the kernel took it. */
    boolean write(ByteBuffer buffer, int offset, int length);
}
