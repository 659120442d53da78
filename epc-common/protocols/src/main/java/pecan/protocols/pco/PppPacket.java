package pecan.protocols.pco;

import static java.nio.charset.StandardCharsets.UTF_8;

import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** The frame that IPCP, PAP and CHAP share, RFC 1661 §5. */
record PppPacket(int code, int identifier, Octets data) {
    private static final int HEADER_LENGTH = 4;

    /** Octets beyond the stated length are padding. */
    static PppPacket read(OctetReader in) {
        return new PppPacket(in.u8(), in.u8(), in.octets(in.u16() - HEADER_LENGTH));
    }

    PcoContainer container(int protocol) {
        OctetWriter out = new OctetWriter().u8(code).u8(identifier).u16(HEADER_LENGTH + data.length());
        return new PcoContainer(protocol, out.octets(data).toOctets());
    }

    MalformedException unknownCode() {
        return new MalformedException("PPP code " + code + " has no use in a PCO");
    }

    static Octets behindLength(Octets value) {
        return Octets.of(value.length()).concat(value);
    }

    static Octets octets(String text) {
        return Octets.wrap(text.getBytes(UTF_8));
    }

    static String text(Octets octets) {
        return new String(octets.toArray(), UTF_8);
    }
}
