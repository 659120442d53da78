package pecan.userplane.linux;

import java.nio.ByteBuffer;
import pecan.runtime.linux.NativeBlock;

/**
 * An array of {@code struct mmsghdr}, each with its own {@code sockaddr_in}, {@code iovec}s and two {@code cmsghdr}s.
 * The offsets are those of 64-bit little-endian Linux.
 */
final class Messages {
    static final int AF_INET = 2;
    static final int SOL_UDP = 17;
    static final int UDP_SEGMENT = 103;
    static final int UDP_GRO = 104;
    static final int SOCKADDR_BYTES = 16;

    private static final int HEADER_BYTES = 64;
    private static final int MSG_NAME = 0;
    private static final int MSG_NAMELEN = 8;
    private static final int MSG_IOV = 16;
    private static final int MSG_IOVLEN = 24;
    private static final int MSG_CONTROL = 32;
    private static final int MSG_CONTROLLEN = 40;
    private static final int MSG_LEN = 56;

    private static final int SIN_PORT = 2;
    private static final int SIN_ADDR = 4;

    private static final int SOL_IP = 0;
    private static final int IP_TOS = 1;
    private static final int CMSG_BYTES = 24;
    private static final int CONTROL_BYTES = 2 * CMSG_BYTES;
    private static final int CMSG_LEVEL = 8;
    private static final int CMSG_TYPE = 12;
    private static final int CMSG_DATA = 16;

    private static final int IOVEC_BYTES = 16;
    private static final int IOV_LEN = 8;

    private final ByteBuffer bytes;
    private final long base;
    private final int names;
    private final int controls;
    private final int vectors;
    private final int piecesEach;

    Messages(int count, int piecesEach) {
        this.piecesEach = piecesEach;
        names = count * HEADER_BYTES;
        controls = names + count * SOCKADDR_BYTES;
        vectors = controls + count * CONTROL_BYTES;
        NativeBlock block = NativeBlock.forStructures(vectors + count * piecesEach * IOVEC_BYTES);
        bytes = block.bytes();
        base = block.address();
        for (int message = 0; message < count; message++) {
            bytes.putLong(header(message) + MSG_NAME, base + name(message));
            bytes.putInt(header(message) + MSG_NAMELEN, SOCKADDR_BYTES);
            bytes.putLong(header(message) + MSG_IOV, base + vector(message, 0));
            bytes.putLong(header(message) + MSG_CONTROL, base + control(message));
        }
    }

    static void putSocketAddress(ByteBuffer bytes, int at, int address, int port) {
        bytes.putShort(at, (short) AF_INET);
        bytes.putShort(at + SIN_PORT, Short.reverseBytes((short) port));
        bytes.putInt(at + SIN_ADDR, Integer.reverseBytes(address));
    }

    /** Where the array is, from this message on. */
    long pointer(int message) {
        return base + header(message);
    }

    void setPeer(int message, int address, int port) {
        putSocketAddress(bytes, name(message), address, port);
    }

    int peerAddress(int message) {
        return Integer.reverseBytes(bytes.getInt(name(message) + SIN_ADDR));
    }

    int peerPort(int message) {
        return Short.reverseBytes(bytes.getShort(name(message) + SIN_PORT)) & 0xffff;
    }

    /** Sets a piece of the message's data, and makes it the last. */
    void setLastPiece(int message, int piece, long address, int length) {
        bytes.putLong(vector(message, piece), address);
        bytes.putLong(vector(message, piece) + IOV_LEN, length);
        bytes.putLong(header(message) + MSG_IOVLEN, piece + 1);
    }

    /** Has the kernel cut the message into datagrams of this length, and mark them. Zero leaves either undone. */
    void setControl(int message, int segmentLength, int dscp) {
        int at = control(message);
        if (segmentLength > 0) {
            at = putControl(at, SOL_UDP, UDP_SEGMENT, Short.BYTES, segmentLength);
        }
        if (dscp > 0) {
            at = putControl(at, SOL_IP, IP_TOS, Integer.BYTES, dscp << 2);
        }
        bytes.putLong(header(message) + MSG_CONTROLLEN, at - control(message));
    }

    private int putControl(int at, int level, int type, int width, int value) {
        bytes.putLong(at, CMSG_DATA + width).putInt(at + CMSG_LEVEL, level).putInt(at + CMSG_TYPE, type);
        bytes.putInt(at + CMSG_DATA, value);
        return at + CMSG_BYTES;
    }

    void offerControl(int message) {
        bytes.putLong(header(message) + MSG_CONTROLLEN, CMSG_BYTES);
    }

    int receivedLength(int message) {
        return bytes.getInt(header(message) + MSG_LEN);
    }

    /** The length of each datagram in a received train, but for the last; UDP_GRO is the only control asked for. */
    int receivedSegmentLength(int message) {
        return bytes.getLong(header(message) + MSG_CONTROLLEN) == 0
                ? receivedLength(message)
                : bytes.getInt(control(message) + CMSG_DATA);
    }

    private static int header(int message) {
        return message * HEADER_BYTES;
    }

    private int name(int message) {
        return names + message * SOCKADDR_BYTES;
    }

    private int control(int message) {
        return controls + message * CONTROL_BYTES;
    }

    private int vector(int message, int piece) {
        return vectors + (message * piecesEach + piece) * IOVEC_BYTES;
    }
}
