package pecan.userplane.packet;

import java.nio.ByteBuffer;

/** The IPv4 header (RFC 791), read and written where it lies. */
public final class Ipv4Header {
    public static final int SHORTEST = 20;

    static final int TOTAL_LENGTH = 2;
    static final int IDENTIFICATION = 4;
    static final int FRAGMENT = 6;
    private static final int TIME_TO_LIVE = 8;
    private static final int PROTOCOL = 9;
    static final int CHECKSUM = 10;
    static final int SOURCE = 12;
    public static final int DESTINATION = 16;
    private static final int DONT_FRAGMENT = 0x4000;
    private static final int MORE_FRAGMENTS_AND_OFFSET = 0x3fff;
    private static final int OFFSET = 0x1fff;
    private static final int INITIAL_TIME_TO_LIVE = 64;

    private Ipv4Header() {}

    /** Whether octets that are not empty claim to be an IPv4 packet. */
    public static boolean isClaimed(ByteBuffer buffer, int at) {
        return (buffer.get(at) & 0xf0) == 0x40;
    }

    /** Whether these octets are exactly one IPv4 packet. Ask this before all else. */
    public static boolean isSound(ByteBuffer buffer, int at, int length) {
        if (length < SHORTEST || !isClaimed(buffer, at)) {
            return false;
        }
        int headerLength = length(buffer, at);
        return headerLength >= SHORTEST
                && headerLength <= length
                && buffer.getChar(at + TOTAL_LENGTH) == length
                && checksum(buffer, at, headerLength) == 0;
    }

    static int fragmentOffset(ByteBuffer buffer, int at) {
        return buffer.getChar(at + FRAGMENT) & OFFSET;
    }

    public static int length(ByteBuffer buffer, int at) {
        return 4 * (buffer.get(at) & 0xf);
    }

    public static int protocol(ByteBuffer buffer, int at) {
        return buffer.get(at + PROTOCOL) & 0xff;
    }

    public static int source(ByteBuffer buffer, int at) {
        return buffer.getInt(at + SOURCE);
    }

    public static int destination(ByteBuffer buffer, int at) {
        return buffer.getInt(at + DESTINATION);
    }

    public static char identification(ByteBuffer buffer, int at) {
        return buffer.getChar(at + IDENTIFICATION);
    }

    public static boolean isFragment(ByteBuffer buffer, int at) {
        return (buffer.getChar(at + FRAGMENT) & MORE_FRAGMENTS_AND_OFFSET) != 0;
    }

    public static boolean forbidsFragmenting(ByteBuffer buffer, int at) {
        return (buffer.getChar(at + FRAGMENT) & DONT_FRAGMENT) != 0;
    }

    /** Writes the shortest header. */
    public static void write(
            ByteBuffer buffer, int at, int length, char identification, int protocol, int source, int destination) {
        buffer.putInt(at, 0x4500_0000 | length);
        buffer.putInt(at + IDENTIFICATION, identification << 16);
        buffer.putInt(at + TIME_TO_LIVE, INITIAL_TIME_TO_LIVE << 24 | protocol << 16);
        buffer.putInt(at + SOURCE, source).putInt(at + DESTINATION, destination);
        buffer.putChar(at + CHECKSUM, checksum(buffer, at, SHORTEST));
    }

    /** RFC 1071. It is zero over octets that include their right checksum. */
    static char checksum(ByteBuffer buffer, int at, int length) {
        return checksum(buffer, at, length, 0);
    }

    /** The same, with a number added for the rest of a pseudo-header. */
    static char checksum(ByteBuffer buffer, int at, int length, int addend) {
        long sum = addend;
        int done = 0;
        for (; done <= length - Long.BYTES; done += Long.BYTES) {
            long word = buffer.getLong(at + done);
            sum += (word >>> Integer.SIZE) + (word & 0xffff_ffffL);
        }
        for (; done + Integer.BYTES <= length; done += Integer.BYTES) {
            sum += Integer.toUnsignedLong(buffer.getInt(at + done));
        }
        for (; done < length; done++) {
            sum += (buffer.get(at + done) & 0xff) << (done % 2 == 0 ? 8 : 0);
        }
        while (sum > 0xffff) {
            sum = (sum & 0xffff) + (sum >> 16);
        }
        return (char) ~sum;
    }
}
