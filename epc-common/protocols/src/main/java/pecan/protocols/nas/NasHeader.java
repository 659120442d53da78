package pecan.protocols.nas;

import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.security.Direction;

/** The header of a plain message, TS 24.301 §9.1. Only ESM has a bearer and a transaction; EMM has none of either. */
public record NasHeader(NasProtocol protocol, Ebi ebi, Pti pti, int messageType) {
    static NasHeader read(OctetReader in) {
        int first = in.hasMore() ? in.u8() : 0;
        if (first == NasProtocol.EMM.discriminator() && in.hasMore()) {
            return new NasHeader(NasProtocol.EMM, Ebi.NONE, Pti.NONE, in.u8());
        }
        if ((first & 0xf) != NasProtocol.ESM.discriminator()) {
            throw NasException.unreadable(NasProtocol.EMM, "not the header of a plain EMM or ESM message");
        }
        if (in.remaining() < 2) {
            throw NasException.unreadable(NasProtocol.ESM, "an ESM message too short to have a type");
        }
        return new NasHeader(NasProtocol.ESM, new Ebi(first >> 4), new Pti(in.u8()), in.u8());
    }

    void write(OctetWriter out) {
        out.u8(ebi.value() << 4 | protocol.discriminator());
        if (protocol == NasProtocol.ESM) {
            out.u8(pti.value());
        }
        out.u8(messageType);
    }

    /** The specification's name for the message, or its number where there is none. */
    public String name() {
        NasMessageType type = NasMessageType.find(this, Direction.UPLINK);
        return type != null ? type.title() : "Unknown " + protocol + " message 0x" + Integer.toHexString(messageType);
    }
}
