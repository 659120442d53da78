package pecan.protocols.nas;

import pecan.protocols.nas.ie.Ksi;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/**
 * Service Request, which is a security header and nothing else (TS 24.301 §8.2.25). A security context builds and
 * checks it.
 *
 * @param headerType 12; a receiver takes 13 to 15 for the same (§9.3.1)
 * @param sequence the five low bits of the uplink COUNT
 * @param surplus what follows the message's four octets, which means nothing
 */
public record ServiceRequest(int headerType, Ksi ksi, int sequence, int shortMac, Octets surplus) implements NasPdu {
    static final int HEADER_TYPE = 12;

    public ServiceRequest(Ksi ksi, int sequence, int shortMac) {
        this(HEADER_TYPE, ksi, sequence, shortMac, Octets.EMPTY);
    }

    static ServiceRequest read(OctetReader in) {
        if (in.remaining() < 4) {
            throw NasException.unreadable(NasProtocol.EMM, "a Service request is cut short");
        }
        int headerType = in.u8() >> 4;
        int ksiAndSequence = in.u8();
        return new ServiceRequest(headerType, new Ksi(ksiAndSequence >> 5), ksiAndSequence & 0x1f, in.u16(), in.rest());
    }

    /** The two octets that the short MAC covers (§9.9.3.28). */
    Octets signedPart() {
        return Octets.of(headerType << 4 | NasProtocol.EMM.discriminator(), ksi.value() << 5 | sequence);
    }

    @Override
    public String name() {
        return "Service request";
    }

    @Override
    public Octets encode() {
        return new OctetWriter()
                .octets(signedPart())
                .u16(shortMac)
                .octets(surplus)
                .toOctets();
    }
}
