package pecan.userplane.forwarding;

import java.nio.ByteBuffer;
import java.util.BitSet;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.gtpu.SupportedExtensionHeadersNotification;

/** The GTP-U header (TS 29.281 §5), read and written where it lies. */
public final class GtpuHeader {
    static final int LENGTH = 8;
    static final int TEID = 4;
    static final int MALFORMED = -1;

    private static final int VERSION_AND_TYPE = 0xf0;
    private static final int GTP_VERSION_1 = 0x30;
    private static final int E_FLAG = 0x04;
    private static final int OPTIONAL_FIELD_FLAGS = 0x07;
    private static final int LENGTH_WITH_OPTIONAL_FIELDS = 12;
    private static final int REQUIRED_OF_ENDPOINT = 0x80;
    private static final int REQUIRED_OF_ALL = 0xc0;
    private static final BitSet SUPPORTED = new BitSet();

    static {
        SupportedExtensionHeadersNotification.OURS.types().forEach(SUPPORTED::set);
    }

    private GtpuHeader() {}

    /** Whether a datagram claims to carry a user packet. */
    public static boolean isGpdu(ByteBuffer buffer, int at, int length) {
        return length > 1 && type(buffer, at) == GtpuPdu.G_PDU;
    }

    static int type(ByteBuffer buffer, int at) {
        return buffer.get(at + 1) & 0xff;
    }

    /** The length of the whole message, by its own account. */
    static int messageLength(ByteBuffer buffer, int at) {
        return LENGTH + buffer.getChar(at + 2);
    }

    static int teid(ByteBuffer buffer, int at) {
        return buffer.getInt(at + TEID);
    }

    static void setTeid(ByteBuffer buffer, int at, int teid) {
        buffer.putInt(at + TEID, teid);
    }

    /** Writes a header without optional fields, and with its TEID still to be set. */
    static void write(ByteBuffer buffer, int at, int type, int payloadLength) {
        buffer.putInt(at, GTP_VERSION_1 << 24 | type << 16 | payloadLength);
    }

    /** The length of the header with its extensions, or {@link #MALFORMED}. Ask this before all else. */
    static int check(ByteBuffer buffer, int at, int datagramLength) {
        if (datagramLength < LENGTH) {
            return MALFORMED;
        }
        int flags = buffer.get(at);
        int messageLength = messageLength(buffer, at);
        if ((flags & VERSION_AND_TYPE) != GTP_VERSION_1 || messageLength > datagramLength) {
            return MALFORMED;
        }
        if ((flags & OPTIONAL_FIELD_FLAGS) == 0) {
            return LENGTH;
        }
        int length = LENGTH_WITH_OPTIONAL_FIELDS;
        // The header so far ends with the type of the next extension.
        while ((flags & E_FLAG) != 0 && length <= messageLength && buffer.get(at + length - 1) != 0) {
            if (length == messageLength || extensionLength(buffer, at + length) == 0) {
                return MALFORMED;
            }
            length += extensionLength(buffer, at + length);
        }
        return length <= messageLength ? length : MALFORMED;
    }

    /** Whether every extension that a node in this role must comprehend (§5.2.1) is supported. */
    static boolean isUnderstood(ByteBuffer buffer, int at, int headerLength, boolean endpoint) {
        int required = endpoint ? REQUIRED_OF_ENDPOINT : REQUIRED_OF_ALL;
        for (int next = LENGTH_WITH_OPTIONAL_FIELDS; next < headerLength; next += extensionLength(buffer, at + next)) {
            int type = buffer.get(at + next - 1) & 0xff;
            if (type >= required && !SUPPORTED.get(type)) {
                return false;
            }
        }
        return true;
    }

    private static int extensionLength(ByteBuffer buffer, int at) {
        return 4 * (buffer.get(at) & 0xff);
    }
}
