package pecan.userplane.port;

import java.nio.ByteBuffer;

/** Takes whole IP packets. */
public interface PacketSink {
    /** Copies a packet, which leaves by the next {@link #flush} at the latest; by then the receipt has its length. */
    void write(ByteBuffer buffer, int offset, int length, Receipt receipt);

    void flush();
}
