package pecan.userplane.packet;

import java.nio.ByteBuffer;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.Ipv6Address;

/** Turns a checked IPv6 packet into the gateway's ICMPv6 answer to it (RFC 4443), in place. */
public final class Icmpv6 {
    private static final int HEADER_LENGTH = 8;
    private static final int CHECKSUM = 2;
    private static final int PACKET_TOO_BIG = 2;
    private static final int ECHO_REQUEST = 128;
    private static final int ECHO_REPLY = 129;
    private static final int PROTOCOL = IpProtocol.ICMPV6.number();

    /** Every link carries this much, RFC 8200 §5. */
    public static final int SMALLEST_MTU = 1280;

    /** How far before the offending packet an error message starts. */
    public static final int ERROR_PREFIX = Ipv6Header.LENGTH + HEADER_LENGTH;

    private Icmpv6() {}

    public static boolean isEchoRequest(ByteBuffer buffer, int at, int length) {
        return type(buffer, at, length) == ECHO_REQUEST && checksum(buffer, at, length) == 0;
    }

    /** The reply takes the request's place exactly. */
    public static void toEchoReply(ByteBuffer buffer, int at, int length) {
        buffer.putInt(at + Ipv6Header.LENGTH, ECHO_REPLY << 24);
        seal(
                buffer,
                at,
                at,
                length,
                Ipv6Header.destinationPrefix(buffer, at),
                Ipv6Header.destinationInterface(buffer, at));
    }

    /** §2.4 (e): no error about an error. */
    public static boolean deservesError(ByteBuffer buffer, int at, int length) {
        int type = type(buffer, at, length);
        return type < 0 || type >= ECHO_REQUEST;
    }

    /** Returns the length of the error, which starts {@link #ERROR_PREFIX} before the packet. */
    public static int toPacketTooBig(ByteBuffer buffer, int at, int length, Ipv6Address gateway, int mtu) {
        int errorLength = Math.min(ERROR_PREFIX + length, SMALLEST_MTU);
        buffer.putInt(at - HEADER_LENGTH, PACKET_TOO_BIG << 24).putInt(at - Integer.BYTES, mtu);
        seal(buffer, at, at - ERROR_PREFIX, errorLength, gateway.high(), gateway.low());
        return errorLength;
    }

    /** Minus one for a packet that is no ICMPv6. */
    private static int type(ByteBuffer buffer, int at, int length) {
        return Ipv6Header.nextHeader(buffer, at) == PROTOCOL && length >= ERROR_PREFIX
                ? buffer.get(at + Ipv6Header.LENGTH) & 0xff
                : -1;
    }

    /** Completes a message to the sender of the packet at {@code cause}. */
    private static void seal(ByteBuffer buffer, int cause, int start, int length, long sourceHigh, long sourceLow) {
        buffer.putLong(start + Ipv6Header.DESTINATION, buffer.getLong(cause + Ipv6Header.SOURCE));
        buffer.putLong(
                start + Ipv6Header.DESTINATION + Long.BYTES, buffer.getLong(cause + Ipv6Header.SOURCE + Long.BYTES));
        buffer.putLong(start + Ipv6Header.SOURCE, sourceHigh)
                .putLong(start + Ipv6Header.SOURCE + Long.BYTES, sourceLow);
        Ipv6Header.write(buffer, start, length - Ipv6Header.LENGTH, PROTOCOL);
        buffer.putChar(start + Ipv6Header.LENGTH + CHECKSUM, checksum(buffer, start, length));
    }

    /** The addresses of the pseudo-header lie just before the message. */
    private static char checksum(ByteBuffer buffer, int at, int length) {
        return Ipv4Header.checksum(
                buffer, at + Ipv6Header.SOURCE, length - Ipv6Header.SOURCE, PROTOCOL + length - Ipv6Header.LENGTH);
    }
}
