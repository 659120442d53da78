package pecan.protocols.gtpprime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/**
 * Any GTP' message, without loss, TS 32.295 §6.1.
 *
 * @param flags the first octet, with the version
 * @param filler the rest of version 0's long header
 */
public record GtpPrimePdu(int flags, int type, int sequence, Octets filler, List<Element> ies) {
    public static final int PORT = 3386;

    static final int CAUSE = 1;
    static final int RECOVERY = 14;
    static final int PACKET_TRANSFER_COMMAND = 126;
    static final int DATA_RECORD_PACKET = 252;
    static final int REQUESTS_RESPONDED = 253;

    private static final int CHARGING_ID = 127;
    private static final int FIRST_WITH_LENGTH = 128;
    private static final int VERSION_2 = 0x4e;
    private static final int PROTOCOL_TYPE_GTP = 0x10;
    private static final int VERSION_AND_SHORT_HEADER = 0xe1;
    private static final int FILLER_LENGTH = 14;

    /** An information element. */
    public record Element(int type, Octets value) {}

    static GtpPrimePdu of(int type, int sequence, Element... ies) {
        return new GtpPrimePdu(VERSION_2, type, sequence, Octets.EMPTY, List.of(ies));
    }

    public static GtpPrimePdu decode(Octets datagram) {
        OctetReader in = datagram.reader();
        int flags = in.u8();
        if ((flags & PROTOCOL_TYPE_GTP) != 0) {
            throw new MalformedException("the protocol type is GTP, not GTP'");
        }
        int type = in.u8();
        int length = in.u16();
        int sequence = in.u16();
        Octets filler = in.octets((flags & VERSION_AND_SHORT_HEADER) == 0 ? FILLER_LENGTH : 0);
        if (length != in.remaining()) {
            throw new MalformedException(
                    "the header announces " + length + " octets, and " + in.remaining() + " follow");
        }
        List<Element> ies = new ArrayList<>();
        while (in.hasMore()) {
            int ie = in.u8();
            ies.add(new Element(ie, in.octets(ie >= FIRST_WITH_LENGTH ? in.u16() : fixedLength(ie))));
        }
        return new GtpPrimePdu(flags, type, sequence, filler, ies);
    }

    public Octets encode() {
        OctetWriter out =
                new OctetWriter().u8(flags).u8(type).u16(0).u16(sequence).octets(filler);
        int header = out.length();
        for (Element ie : ies) {
            out.u8(ie.type());
            if (ie.type() >= FIRST_WITH_LENGTH) {
                out.u16(ie.value().length());
            }
            out.octets(ie.value());
        }
        return out.set(2, 2, out.length() - header).toOctets();
    }

    public int version() {
        return flags >> 5;
    }

    /** This message in the version of the one that it answers. */
    public GtpPrimePdu inVersionOf(GtpPrimePdu request) {
        return request.version() > 2 ? this : new GtpPrimePdu(request.flags, type, sequence, request.filler, ies);
    }

    public String name() {
        return switch (type) {
            case 1 -> "EchoRequest";
            case 2 -> "EchoResponse";
            case 3 -> "VersionNotSupported";
            case 4 -> "NodeAliveRequest";
            case 5 -> "NodeAliveResponse";
            case 6 -> "RedirectionRequest";
            case 7 -> "RedirectionResponse";
            case DataRecordTransferRequest.TYPE -> "DataRecordTransferRequest";
            case DataRecordTransferResponse.TYPE -> "DataRecordTransferResponse";
            default -> "Message" + type;
        };
    }

    /** Null unless this is an Echo Request or a Node Alive Request. */
    public @Nullable GtpPrimePdu pathResponse(int restartCounter) {
        return switch (type) {
            case 1 -> of(2, sequence, new Element(RECOVERY, Octets.of(restartCounter & 0xff)));
            case 4 -> of(5, sequence);
            default -> null;
        };
    }

    Octets require(int ie) {
        for (Element element : ies) {
            if (element.type() == ie) {
                return element.value();
            }
        }
        throw new MalformedException(name() + " lacks IE " + ie);
    }

    private static int fixedLength(int ie) {
        return switch (ie) {
            case CAUSE, RECOVERY, PACKET_TRANSFER_COMMAND -> 1;
            case CHARGING_ID -> 4;
            default -> throw new MalformedException("IE " + ie + " has no known length");
        };
    }

    public static GtpPrimePdu echoRequest(int sequence) {
        return of(1, sequence);
    }

    public boolean isEchoResponse() {
        return type == 2;
    }
}
