package pecan.sim.load.data;

import java.nio.ByteBuffer;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.IpProtocol;

/**
 * The test packet: UDP over IPv4, ending in a stamp that names its trial, size and bearer, and when it was due. With the
 * stamp last, a receiver finds it whatever headers the path has put in front.
 */
final class Probe {
    static final int PORT = 49_001;
    static final int HEADER_BYTES = IpPacket.IPV4_HEADER_LENGTH + IpPacket.UDP_HEADER_LENGTH;

    // Counted back from the packet's end.
    private static final int TRIAL = 16;
    private static final int SIZE_AND_BEARER = 12;
    private static final int DUE = 8;

    private static final int BEARER_BITS = 24;

    static final int SHORTEST = HEADER_BYTES + TRIAL;

    private static final int SOURCE = 12;
    private static final int DESTINATION = 16;
    private static final int VERSION_AND_HEADER_LENGTH = 0x4500;
    private static final int DONT_FRAGMENT = 0x4000;
    private static final int TIME_TO_LIVE_AND_PROTOCOL = 64 << 8 | IpProtocol.UDP.number();

    private Probe() {}

    /** Writes the IP and UDP headers, the latter without a checksum, as RFC 768 allows. */
    static void writeHeaders(ByteBuffer buffer, int at, int length, int source, int destination) {
        int sum = VERSION_AND_HEADER_LENGTH + length + DONT_FRAGMENT + TIME_TO_LIVE_AND_PROTOCOL;
        int checksum = ~fold(fold(sum + fold(source) + fold(destination))) & 0xffff;
        buffer.putInt(at, VERSION_AND_HEADER_LENGTH << 16 | length)
                .putInt(at + 4, DONT_FRAGMENT)
                .putInt(at + 8, TIME_TO_LIVE_AND_PROTOCOL << 16 | checksum)
                .putInt(at + SOURCE, source)
                .putInt(at + DESTINATION, destination)
                .putInt(at + IpPacket.IPV4_HEADER_LENGTH, PORT << 16 | PORT)
                .putInt(at + IpPacket.IPV4_HEADER_LENGTH + 4, (length - IpPacket.IPV4_HEADER_LENGTH) << 16);
    }

    static int source(ByteBuffer buffer, int at) {
        return buffer.getInt(at + SOURCE);
    }

    static int destination(ByteBuffer buffer, int at) {
        return buffer.getInt(at + DESTINATION);
    }

    /** @param size the packet's place in its {@link PacketSizes#cycle} */
    static void stamp(ByteBuffer buffer, int end, int trial, int size, int bearer, long due) {
        buffer.putInt(end - TRIAL, trial)
                .putInt(end - SIZE_AND_BEARER, size << BEARER_BITS | bearer)
                .putLong(end - DUE, due);
    }

    static int size(ByteBuffer buffer, int end) {
        return buffer.getInt(end - SIZE_AND_BEARER) >>> BEARER_BITS;
    }

    static int trial(ByteBuffer buffer, int end) {
        return buffer.getInt(end - TRIAL);
    }

    static int bearer(ByteBuffer buffer, int end) {
        return buffer.getInt(end - SIZE_AND_BEARER) & ((1 << BEARER_BITS) - 1);
    }

    static long due(ByteBuffer buffer, int end) {
        return buffer.getLong(end - DUE);
    }

    /** Adds the two halves, RFC 1071. */
    private static int fold(int word) {
        return (word >>> 16) + (word & 0xffff);
    }
}
