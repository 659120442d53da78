package pecan.userplane.packet;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.stream.Stream;
import pecan.runtime.config.ApplicationConfig;

/** Recognises the packet with which an application opens a connection. It reads one packet, and reassembles nothing. */
public final class Signature {
    private static final byte[] BITTORRENT = ascii("\u0013BitTorrent protocol");
    /** Over UDP the handshake follows a uTP header, BEP 29. */
    private static final int UTP_HEADER_LENGTH = 20;

    private static final int TLS_HANDSHAKE = 0x1603;
    private static final int CLIENT_HELLO = 1;
    private static final int RECORD_HEADER_LENGTH = 5;
    /** The two headers, the version and the random octets. */
    private static final int BEFORE_SESSION_ID = 43;

    private static final int SERVER_NAME = 0;

    private static final byte[][] METHODS = Stream.of(
                    "GET", "POST", "PUT", "HEAD", "DELETE", "OPTIONS", "PATCH", "CONNECT")
            .map(method -> ascii(method + " "))
            .toArray(byte[][]::new);
    private static final byte[] HOST_HEADER = ascii("\r\nhost:");

    private final boolean bittorrent;
    private final byte[][] hosts;
    private final int identity;

    public Signature(ApplicationConfig application) {
        bittorrent = application.bittorrent();
        hosts = application.hosts().stream().map(Signature::ascii).toArray(byte[][]::new);
        identity = application.hashCode();
    }

    /** The same for two signatures of one application. */
    public int identity() {
        return identity;
    }

    public boolean matches(PacketFields packet, ByteBuffer buffer) {
        int at = packet.data(buffer);
        int end = packet.end();
        if (packet.isUdp()) {
            return bittorrent && startsWith(buffer, at + UTP_HEADER_LENGTH, end, BITTORRENT);
        }
        return (bittorrent && startsWith(buffer, at, end, BITTORRENT))
                || (hosts.length > 0 && (namesServer(buffer, at, end) || namesHost(buffer, at, end)));
    }

    /** A ClientHello's server name, RFC 8446 §4.1.2 and RFC 6066 §3. */
    private boolean namesServer(ByteBuffer buffer, int start, int end) {
        int at = start + BEFORE_SESSION_ID;
        if (at >= end
                || buffer.getChar(start) != TLS_HANDSHAKE
                || buffer.get(start + RECORD_HEADER_LENGTH) != CLIENT_HELLO) {
            return false;
        }
        // The session id, the cipher suites, the compression methods, and the length of the extensions.
        at = pass(buffer, pass(buffer, pass(buffer, at, 1, end), 2, end), 1, end) + 2;
        while (at + 2 <= end && buffer.getChar(at) != SERVER_NAME) {
            at = pass(buffer, at + 2, 2, end);
        }
        // The extension's type and length, the list's length and the name's type.
        int name = at + 7;
        int nameEnd = pass(buffer, name, 2, end);
        return nameEnd <= end && isWanted(buffer, name + 2, nameEnd);
    }

    /** Where a vector ends that has a length of this width before it; past the end if it is cut short. */
    private static int pass(ByteBuffer buffer, int at, int width, int end) {
        return at + width > end ? end + 1 : at + width + (width == 1 ? buffer.get(at) & 0xff : buffer.getChar(at));
    }

    private boolean namesHost(ByteBuffer buffer, int start, int end) {
        if (!isRequest(buffer, start, end)) {
            return false;
        }
        int at = start;
        while (at < end && !startsWith(buffer, at, end, HOST_HEADER)) {
            at++;
        }
        at += HOST_HEADER.length;
        while (at < end && buffer.get(at) == ' ') {
            at++;
        }
        int nameEnd = at;
        while (nameEnd < end && buffer.get(nameEnd) > ' ' && buffer.get(nameEnd) != ':') {
            nameEnd++;
        }
        return nameEnd < end && isWanted(buffer, at, nameEnd);
    }

    private static boolean isRequest(ByteBuffer buffer, int at, int end) {
        for (byte[] method : METHODS) {
            if (startsWith(buffer, at, end, method)) {
                return true;
            }
        }
        return false;
    }

    private boolean isWanted(ByteBuffer buffer, int at, int end) {
        for (byte[] host : hosts) {
            int tail = end - host.length;
            if ((tail == at || (tail > at && buffer.get(tail - 1) == '.')) && startsWith(buffer, tail, end, host)) {
                return true;
            }
        }
        return false;
    }

    /** In either letter case. */
    private static boolean startsWith(ByteBuffer buffer, int at, int end, byte[] lowerCase) {
        if (at + lowerCase.length > end) {
            return false;
        }
        for (int i = 0; i < lowerCase.length; i++) {
            int octet = buffer.get(at + i);
            if ((octet >= 'A' && octet <= 'Z' ? octet + ('a' - 'A') : octet) != lowerCase[i]) {
                return false;
            }
        }
        return true;
    }

    private static byte[] ascii(String text) {
        return text.toLowerCase(Locale.ROOT).getBytes(US_ASCII);
    }
}
