package pecan.userplane.packet;

import java.nio.ByteBuffer;
import pecan.protocols.ip.IpProtocol;

/** Turns a checked IPv4 packet into the gateway's ICMP answer to it (RFC 792), in place. */
public final class Icmp {
    private static final int HEADER_LENGTH = 8;
    private static final int CHECKSUM = 2;
    private static final int ECHO_REPLY = 0;
    private static final int ECHO_REQUEST = 8;
    private static final int FRAGMENTATION_NEEDED = 0x0304;
    private static final int QUOTED_PAYLOAD = 8;

    /** How far before the offending packet an error message starts. */
    public static final int ERROR_PREFIX = Ipv4Header.SHORTEST + HEADER_LENGTH;

    private Icmp() {}

    public static boolean isEchoRequest(ByteBuffer buffer, int at, int length) {
        int header = Ipv4Header.length(buffer, at);
        return Ipv4Header.protocol(buffer, at) == IpProtocol.ICMP.number()
                && !Ipv4Header.isFragment(buffer, at)
                && length >= header + HEADER_LENGTH
                && buffer.get(at + header) == ECHO_REQUEST
                && Ipv4Header.checksum(buffer, at + header, length - header) == 0;
    }

    /** Returns where the reply starts. It ends where the request did, and has none of its options. */
    public static int toEchoReply(ByteBuffer buffer, int at, int length) {
        int message = at + Ipv4Header.length(buffer, at);
        buffer.putInt(message, ECHO_REPLY << 24);
        return seal(buffer, at, message, at + length, Ipv4Header.destination(buffer, at));
    }

    /** Returns the length of the error (RFC 1191 §4), which starts {@link #ERROR_PREFIX} before the packet. */
    public static int toFragmentationNeeded(ByteBuffer buffer, int at, int length, int gateway, int mtu) {
        int message = at - HEADER_LENGTH;
        int end = at + Math.min(length, Ipv4Header.length(buffer, at) + QUOTED_PAYLOAD);
        buffer.putInt(message, FRAGMENTATION_NEEDED << 16).putInt(message + Integer.BYTES, mtu);
        return end - seal(buffer, at, message, end, gateway);
    }

    /** RFC 1122 §3.2.2: no error about a later fragment, or about ICMP that may itself be an error. */
    public static boolean deservesError(ByteBuffer buffer, int at, int length) {
        return !Ipv4Header.isFragment(buffer, at)
                && (Ipv4Header.protocol(buffer, at) != IpProtocol.ICMP.number() || isEcho(buffer, at, length));
    }

    private static boolean isEcho(ByteBuffer buffer, int at, int length) {
        int header = Ipv4Header.length(buffer, at);
        return length > header && (buffer.get(at + header) == ECHO_REQUEST || buffer.get(at + header) == ECHO_REPLY);
    }

    /** Completes a message to the sender of the packet at {@code cause}, and returns where its IP header starts. */
    private static int seal(ByteBuffer buffer, int cause, int message, int end, int source) {
        int start = message - Ipv4Header.SHORTEST;
        buffer.putChar(message + CHECKSUM, Ipv4Header.checksum(buffer, message, end - message));
        Ipv4Header.write(
                buffer,
                start,
                end - start,
                Ipv4Header.identification(buffer, cause),
                IpProtocol.ICMP.number(),
                source,
                Ipv4Header.source(buffer, cause));
        return start;
    }
}
