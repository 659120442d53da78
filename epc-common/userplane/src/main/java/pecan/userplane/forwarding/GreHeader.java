package pecan.userplane.forwarding;

import java.nio.ByteBuffer;

/** The GRE header (RFC 2784, RFC 2890), read and written where it lies. */
public final class GreHeader {
    public static final int SHORTEST = 4;
    static final int MALFORMED = -1;

    /** Checksum, key and sequence number present: each adds four octets, which are passed over. */
    private static final int OPTION_FLAGS = 0xb000;
    /** The version, and the flags of RFC 1701 for which RFC 2784 §2.3 discards a packet. */
    private static final int MUST_BE_ZERO = 0x4c07;

    private static final int IPV4 = 0x0800;
    private static final int IPV6 = 0x86dd;

    private GreHeader() {}

    /** The header's length, or {@link #MALFORMED}. */
    static int check(ByteBuffer buffer, int at, int datagramLength) {
        if (datagramLength < SHORTEST || (buffer.getChar(at) & MUST_BE_ZERO) != 0) {
            return MALFORMED;
        }
        int length = SHORTEST + 4 * Integer.bitCount(buffer.getChar(at) & OPTION_FLAGS);
        return length <= datagramLength ? length : MALFORMED;
    }

    static boolean carriesIp(ByteBuffer buffer, int at) {
        return buffer.getChar(at + 2) == IPV4 || buffer.getChar(at + 2) == IPV6;
    }

    static void write(ByteBuffer buffer, int at, boolean ipv6) {
        buffer.putInt(at, ipv6 ? IPV6 : IPV4);
    }
}
