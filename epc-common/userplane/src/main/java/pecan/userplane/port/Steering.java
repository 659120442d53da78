package pecan.userplane.port;

import java.nio.ByteBuffer;

/**
 * How the kernel shares packets among workers: by a 16-bit key in the packet, modulo their number.
 *
 * @param lanes how many workers there are
 * @param versionAt where an octet starts with 6 if the packet is IPv6
 * @param keyAt where the key is in any other packet
 */
public record Steering(int lanes, int versionAt, int keyAt, int ipv6KeyAt) {
    public static final Steering NONE = byTeid(1);

    private static final int END_OF_TEID = 6;
    private static final int END_OF_IPV4_DESTINATION = 18;
    private static final int END_OF_IPV6_PREFIX = 30;

    /** For GTP-U. */
    public static Steering byTeid(int lanes) {
        return new Steering(lanes, 0, END_OF_TEID, END_OF_TEID);
    }

    /** For IP packets that start so far into their frame, by the destination's address or /64. */
    public static Steering byDestination(int lanes, int ipAt) {
        return new Steering(lanes, ipAt, ipAt + END_OF_IPV4_DESTINATION, ipAt + END_OF_IPV6_PREFIX);
    }

    /** The lane of a TEID, an IPv4 address or a /64. */
    public static int laneOf(long key, int lanes) {
        return (char) key % lanes;
    }

    /** The lane that the kernel would choose. */
    public int laneOf(ByteBuffer buffer, int at, int length) {
        if (lanes == 1 || length <= versionAt) {
            return 0;
        }
        int key = (buffer.get(at + versionAt) & 0xf0) == 0x60 ? ipv6KeyAt : keyAt;
        return key + Character.BYTES <= length ? laneOf(buffer.getChar(at + key), lanes) : 0;
    }
}
