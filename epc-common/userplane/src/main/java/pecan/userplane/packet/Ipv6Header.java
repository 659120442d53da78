package pecan.userplane.packet;

import java.nio.ByteBuffer;

/** The IPv6 header (RFC 8200), read and written where it lies. Addresses are read in halves. */
public final class Ipv6Header {
    public static final int LENGTH = 40;

    static final int SOURCE = 8;
    static final int DESTINATION = 24;

    static final int PAYLOAD_LENGTH = 4;
    static final int NEXT_HEADER = 6;
    private static final int INITIAL_HOP_LIMIT = 64;

    private Ipv6Header() {}

    /** Whether octets that are not empty claim to be an IPv6 packet. */
    public static boolean isClaimed(ByteBuffer buffer, int at) {
        return (buffer.get(at) & 0xf0) == 0x60;
    }

    /** Whether they are exactly one. Ask this before all else. */
    public static boolean isSound(ByteBuffer buffer, int at, int length) {
        return length >= LENGTH && LENGTH + buffer.getChar(at + PAYLOAD_LENGTH) == length;
    }

    public static long sourcePrefix(ByteBuffer buffer, int at) {
        return buffer.getLong(at + SOURCE);
    }

    public static long destinationPrefix(ByteBuffer buffer, int at) {
        return buffer.getLong(at + DESTINATION);
    }

    public static long destinationInterface(ByteBuffer buffer, int at) {
        return buffer.getLong(at + DESTINATION + Long.BYTES);
    }

    /** Whether it is to a link-local or a multicast address, neither of which a P-GW routes. */
    public static boolean staysOnLink(ByteBuffer buffer, int at) {
        int first = buffer.getChar(at + DESTINATION);
        return first >= 0xff00 || (first & 0xffc0) == 0xfe80;
    }

    static int nextHeader(ByteBuffer buffer, int at) {
        return buffer.get(at + NEXT_HEADER) & 0xff;
    }

    static int trafficClass(ByteBuffer buffer, int at) {
        return buffer.getChar(at) >> 4 & 0xff;
    }

    /** Writes all but the addresses. */
    static void write(ByteBuffer buffer, int at, int payloadLength, int nextHeader) {
        buffer.putInt(at, 6 << 28)
                .putInt(at + PAYLOAD_LENGTH, payloadLength << 16 | nextHeader << 8 | INITIAL_HOP_LIMIT);
    }
}
