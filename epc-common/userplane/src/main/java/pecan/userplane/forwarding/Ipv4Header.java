package pecan.userplane.forwarding;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import pecan.userplane.counters.DropReason;

/** The IPv4 header (RFC 791), read and written where it lies. */
final class Ipv4Header {
    static final int SHORTEST = 20;

    private static final int TOTAL_LENGTH = 2;
    private static final int IDENTIFICATION = 4;
    private static final int FRAGMENT = 6;
    private static final int TIME_TO_LIVE = 8;
    private static final int PROTOCOL = 9;
    private static final int CHECKSUM = 10;
    private static final int SOURCE = 12;
    private static final int DESTINATION = 16;
    private static final int DONT_FRAGMENT = 0x4000;
    private static final int MORE_FRAGMENTS_AND_OFFSET = 0x3fff;
    private static final int INITIAL_TIME_TO_LIVE = 64;

    private Ipv4Header() {}

    /** Why these octets are not exactly one IPv4 packet; null if they are. Ask this before all else. */
    static @Nullable DropReason fault(ByteBuffer buffer, int at, int length) {
        if (length < SHORTEST) {
            return DropReason.MALFORMED;
        }
        if ((buffer.get(at) & 0xf0) != 0x40) {
            return DropReason.NOT_IPV4;
        }
        int headerLength = length(buffer, at);
        boolean sound = headerLength >= SHORTEST
                && headerLength <= length
                && buffer.getChar(at + TOTAL_LENGTH) == length
                && checksum(buffer, at, headerLength) == 0;
        return sound ? null : DropReason.MALFORMED;
    }

    static int length(ByteBuffer buffer, int at) {
        return 4 * (buffer.get(at) & 0xf);
    }

    static int protocol(ByteBuffer buffer, int at) {
        return buffer.get(at + PROTOCOL) & 0xff;
    }

    static int source(ByteBuffer buffer, int at) {
        return buffer.getInt(at + SOURCE);
    }

    static int destination(ByteBuffer buffer, int at) {
        return buffer.getInt(at + DESTINATION);
    }

    static char identification(ByteBuffer buffer, int at) {
        return buffer.getChar(at + IDENTIFICATION);
    }

    static boolean isFragment(ByteBuffer buffer, int at) {
        return (buffer.getChar(at + FRAGMENT) & MORE_FRAGMENTS_AND_OFFSET) != 0;
    }

    static boolean forbidsFragmenting(ByteBuffer buffer, int at) {
        return (buffer.getChar(at + FRAGMENT) & DONT_FRAGMENT) != 0;
    }

    /** Writes the shortest header. */
    static void write(
            ByteBuffer buffer, int at, int length, char identification, int protocol, int source, int destination) {
        buffer.putInt(at, 0x4500_0000 | length);
        buffer.putInt(at + IDENTIFICATION, identification << 16);
        buffer.putInt(at + TIME_TO_LIVE, INITIAL_TIME_TO_LIVE << 24 | protocol << 16);
        buffer.putInt(at + SOURCE, source).putInt(at + DESTINATION, destination);
        buffer.putChar(at + CHECKSUM, checksum(buffer, at, SHORTEST));
    }

    /** RFC 1071. It is zero over octets that include their right checksum. */
    static char checksum(ByteBuffer buffer, int at, int length) {
        long sum = 0;
        int done = 0;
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
