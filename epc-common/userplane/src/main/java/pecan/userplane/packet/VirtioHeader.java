package pecan.userplane.packet;

import java.nio.ByteBuffer;

/** The {@code struct virtio_net_hdr} before each packet of a TUN device with offloads. Its numbers are little-endian. */
public final class VirtioHeader {
    public static final int LENGTH = 10;

    static final int FLAGS = 0;
    static final int TYPE = 1;
    static final int HEADER_LENGTH = 2;
    static final int SEGMENT_LENGTH = 4;
    static final int CHECKSUM_START = 6;
    static final int CHECKSUM_OFFSET = 8;

    /** The checksum field has only the pseudo-header's sum. */
    static final byte NEEDS_CHECKSUM = 1;

    static final byte SINGLE = 0;
    static final byte TCP_IPV4 = 1;
    static final byte TCP_IPV6 = 4;
    static final byte UDP = 5;

    private VirtioHeader() {}

    static int get(ByteBuffer buffer, int at) {
        return Character.reverseBytes(buffer.getChar(at));
    }

    static void put(ByteBuffer buffer, int at, int value) {
        buffer.putChar(at, Character.reverseBytes((char) value));
    }
}
