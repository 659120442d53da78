package pecan.protocols.nas;

import java.util.List;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/**
 * The envelope of a security protected message, TS 24.301 §8.2.23. Unless its header type says ciphered, the payload
 * is a plain message, which a receiver can read before it has a context to check it with (§4.4.4.3).
 */
public record SecuredPdu(SecurityHeaderType headerType, int mac, int sequence, Octets payload) implements NasPdu {
    private static final List<SecurityHeaderType> HEADER_TYPES = List.of(SecurityHeaderType.values());
    private static final int HEADER_LENGTH = 6;

    static SecuredPdu read(OctetReader in) {
        int headerType = in.peek() >> 4;
        if (headerType > HEADER_TYPES.size()) {
            throw NasException.unreadable(NasProtocol.EMM, "security header type " + headerType + " is unknown");
        }
        if (in.remaining() <= HEADER_LENGTH) {
            throw NasException.unreadable(NasProtocol.EMM, "a security protected message is cut short");
        }
        in.skip(1);
        return new SecuredPdu(HEADER_TYPES.get(headerType - 1), in.i32(), in.u8(), in.rest());
    }

    @Override
    public String name() {
        return "Security protected NAS message";
    }

    @Override
    public Octets encode() {
        return new OctetWriter()
                .u8((headerType.ordinal() + 1) << 4 | NasProtocol.EMM.discriminator())
                .i32(mac)
                .u8(sequence)
                .octets(payload)
                .toOctets();
    }
}
