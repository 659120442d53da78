package pecan.protocols.gtpu;

import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** The IEs in a signalling message's payload, TS 29.281 §8. Types below 128 have a fixed length; the rest state theirs. */
final class GtpuIes {
    static final int RECOVERY = 14;
    static final int TEID_DATA_I = 16;
    static final int PEER_ADDRESS = 133;
    static final int EXTENSION_HEADER_TYPE_LIST = 141;

    private static final int FIRST_WITH_LENGTH = 128;

    private GtpuIes() {}

    /** The value of the first IE of a type that the message must have. */
    static Octets require(GtpuPdu pdu, int wanted) {
        OctetReader in = pdu.payload().reader();
        while (in.hasMore()) {
            int type = in.u8();
            Octets value =
                    in.octets(type < FIRST_WITH_LENGTH ? fixedLength(type) : (int) in.unsigned(lengthOctets(type)));
            if (type == wanted) {
                return value;
            }
        }
        throw new MalformedException(pdu.name() + " lacks IE " + wanted);
    }

    static Octets encode(int type, Octets value) {
        return new OctetWriter()
                .u8(type)
                .unsigned(lengthOctets(type), value.length())
                .octets(value)
                .toOctets();
    }

    private static int lengthOctets(int type) {
        if (type < FIRST_WITH_LENGTH) {
            return 0;
        }
        return type == EXTENSION_HEADER_TYPE_LIST ? 1 : 2;
    }

    private static int fixedLength(int type) {
        return switch (type) {
            case RECOVERY -> 1;
            case TEID_DATA_I -> 4;
            default -> throw new MalformedException("IE " + type + " is unknown, and so is its length");
        };
    }
}
