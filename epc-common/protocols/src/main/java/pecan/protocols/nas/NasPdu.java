package pecan.protocols.nas;

import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Direction;

/** Any NAS message, kept so that it encodes to the octets that it came from (TS 24.301 §9.1). */
public sealed interface NasPdu permits PlainPdu, SecuredPdu, ServiceRequest {
    /** The specification's name for the message. */
    String name();

    Octets encode();

    /** @throws NasException if the header or a mandatory IE is cut short, or the octets are not NAS for EPS */
    static NasPdu decode(Octets octets, Direction direction) {
        OctetReader in = octets.reader();
        if (in.hasMore() && (in.peek() & 0xf) == NasProtocol.EMM.discriminator() && in.peek() >> 4 != 0) {
            return in.peek() >> 4 >= ServiceRequest.HEADER_TYPE ? ServiceRequest.read(in) : SecuredPdu.read(in);
        }
        return PlainPdu.read(NasHeader.read(in), in, direction);
    }

    /** For a message of unknown direction. Only Detach Request has two forms, and the UE's is the longer. */
    static NasPdu decode(Octets octets) {
        try {
            return decode(octets, Direction.UPLINK);
        } catch (NasException notUplink) {
            return decode(octets, Direction.DOWNLINK);
        }
    }
}
