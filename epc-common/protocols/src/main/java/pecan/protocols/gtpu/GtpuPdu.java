package pecan.protocols.gtpu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Teid;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/**
 * Any GTP-U message, TS 29.281 §5.1. It encodes to the octets that it was read from.
 *
 * @param flags the first octet's low four bits: a spare one, E, S and PN
 * @param optionalFields the four octets that follow the TEID if E, S or PN is set, and otherwise zero. Each field in
 *     them has a meaning only under its own flag; the next header's type is left out when E is set.
 */
public record GtpuPdu(
        int flags, int type, Teid teid, int optionalFields, List<ExtensionHeader> extensions, Octets payload) {
    public static final int PORT = 2152;

    public static final int ECHO_REQUEST = 1;
    public static final int ECHO_RESPONSE = 2;
    public static final int ERROR_INDICATION = 26;
    public static final int SUPPORTED_EXTENSION_HEADERS_NOTIFICATION = 31;
    public static final int TUNNEL_STATUS = 253;
    public static final int END_MARKER = 254;
    public static final int G_PDU = 255;

    /** Version 1, and protocol type GTP rather than GTP'. */
    private static final int VERSION_AND_PROTOCOL = 0x30;

    private static final int E = 0x04;
    private static final int S = 0x02;
    private static final int PN = 0x01;
    private static final int SHORTEST_HEADER = 8;

    public GtpuPdu {
        extensions = List.copyOf(extensions);
        if ((flags & E) == 0 && !extensions.isEmpty()) {
            throw new IllegalArgumentException("extension headers need the E flag");
        }
    }

    /** With the flags that its fields call for. */
    public static GtpuPdu of(
            int type, Teid teid, @Nullable Integer sequence, List<ExtensionHeader> extensions, Octets payload) {
        int flags = (extensions.isEmpty() ? 0 : E) | (sequence == null ? 0 : S);
        return new GtpuPdu(flags, type, teid, sequence == null ? 0 : sequence << 16, extensions, payload);
    }

    /** Reads one datagram, or throws {@link MalformedException}. */
    public static GtpuPdu decode(Octets datagram) {
        OctetReader in = datagram.reader();
        int first = in.u8();
        if ((first & 0xf0) != VERSION_AND_PROTOCOL) {
            throw new MalformedException("not GTP-U version 1: the first octet is 0x" + Integer.toHexString(first));
        }
        int type = in.u8();
        int length = in.u16();
        Teid teid = new Teid(in.i32());
        if (length != in.remaining()) {
            throw new MalformedException("a GTP-U header claims " + length + " octets and has " + in.remaining());
        }
        int optionalFields = (first & (E | S | PN)) != 0 ? in.i32() : 0;
        List<ExtensionHeader> extensions = new ArrayList<>();
        if ((first & E) != 0) {
            for (int next = optionalFields & 0xff; next != 0; next = in.u8()) {
                extensions.add(new ExtensionHeader(next, in.octets(4 * in.u8() - 2)));
            }
            optionalFields &= ~0xff;
        }
        return new GtpuPdu(first & 0x0f, type, teid, optionalFields, extensions, in.rest());
    }

    public Octets encode() {
        OctetWriter out = new OctetWriter()
                .u8(VERSION_AND_PROTOCOL | flags)
                .u8(type)
                .u16(0)
                .i32(teid.value());
        if ((flags & (E | S | PN)) != 0) {
            out.i32(optionalFields);
        }
        for (ExtensionHeader extension : extensions) {
            // A header's type is the last octet of what comes before it.
            out.set(out.length() - 1, 1, extension.type());
            out.u8((extension.content().length() + 2) / 4)
                    .octets(extension.content())
                    .u8(0);
        }
        int length = out.octets(payload).length() - SHORTEST_HEADER;
        if (length > 0xffff) {
            throw new IllegalArgumentException(name() + " of " + length + " octets is too long for GTP-U");
        }
        return out.set(2, 2, length).toOctets();
    }

    public Optional<Integer> sequence() {
        return (flags & S) != 0 ? Optional.of(optionalFields >>> 16) : Optional.empty();
    }

    public Optional<Integer> nPduNumber() {
        return (flags & PN) != 0 ? Optional.of(optionalFields >> 8 & 0xff) : Optional.empty();
    }

    /** Such as EndMarker, or GtpuMessage16 for a type that TS 29.281 does not have. */
    public String name() {
        return switch (type) {
            case ECHO_REQUEST -> "EchoRequest";
            case ECHO_RESPONSE -> "EchoResponse";
            case ERROR_INDICATION -> "ErrorIndication";
            case SUPPORTED_EXTENSION_HEADERS_NOTIFICATION -> "SupportedExtensionHeadersNotification";
            case TUNNEL_STATUS -> "TunnelStatus";
            case END_MARKER -> "EndMarker";
            case G_PDU -> "GPdu";
            default -> "GtpuMessage" + type;
        };
    }

    /** The first two octets of the first extension header of a type. */
    @Nullable
    Integer extensionValue(int extensionType) {
        for (ExtensionHeader extension : extensions) {
            if (extension.type() == extensionType) {
                return extension.content().reader().u16();
            }
        }
        return null;
    }
}
