package pecan.protocols.sctp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** A parameter or an error cause, which share one format (§3.2.1, §3.3.10). */
record Tlv(int type, Octets value) {
    static final int HEADER = 4;

    // Parameters.
    static final int HEARTBEAT_INFO = 1;
    static final int IPV4_ADDRESS = 5;
    static final int IPV6_ADDRESS = 6;
    static final int STATE_COOKIE = 7;
    static final int UNRECOGNIZED_PARAMETER = 8;
    static final int COOKIE_PRESERVATIVE = 9;
    static final int HOST_NAME_ADDRESS = 11;
    static final int SUPPORTED_ADDRESS_TYPES = 12;

    // Error causes.
    static final int INVALID_STREAM = 1;
    static final int MISSING_MANDATORY_PARAMETER = 2;
    static final int STALE_COOKIE = 3;
    static final int OUT_OF_RESOURCE = 4;
    static final int UNRESOLVABLE_ADDRESS = 5;
    static final int UNRECOGNIZED_CHUNK = 6;
    static final int INVALID_MANDATORY_PARAMETER = 7;
    static final int UNRECOGNIZED_PARAMETERS = 8;
    static final int NO_USER_DATA = 9;
    static final int COOKIE_WHILE_SHUTTING_DOWN = 10;
    static final int USER_INITIATED_ABORT = 12;
    static final int PROTOCOL_VIOLATION = 13;

    static Tlv of(int type) {
        return new Tlv(type, Octets.EMPTY);
    }

    static Tlv of(int type, int word) {
        return new Tlv(type, new OctetWriter().i32(word).toOctets());
    }

    static Optional<Tlv> find(List<Tlv> all, int type) {
        for (Tlv tlv : all) {
            if (tlv.type == type) {
                return Optional.of(tlv);
            }
        }
        return Optional.empty();
    }

    static List<Tlv> readAll(OctetReader in) {
        List<Tlv> all = new ArrayList<>();
        while (in.hasMore()) {
            all.add(read(in));
        }
        return all;
    }

    /** Reads one, and the padding after it, which the last may lack. */
    static Tlv read(OctetReader in) {
        int type = in.u16();
        int length = in.u16();
        Tlv tlv = new Tlv(type, in.octets(length - HEADER));
        in.skip(Math.min(padding(length), in.remaining()));
        return tlv;
    }

    /** The padding of the last one belongs to whatever encloses it, and is left out. */
    static Octets encodeAll(List<Tlv> all) {
        OctetWriter out = new OctetWriter();
        for (Tlv tlv : all) {
            out.zeros(padding(out.length()))
                    .u16(tlv.type)
                    .u16(HEADER + tlv.value.length())
                    .octets(tlv.value);
        }
        return out.toOctets();
    }

    static int padding(int length) {
        return -length & 3;
    }

    Octets encode() {
        return encodeAll(List.of(this));
    }

    /** For a type that we do not know: whether to go on to what follows. */
    boolean skippable() {
        return (type & 0x8000) != 0;
    }

    /** For a type that we do not know: whether the peer wants to be told. */
    boolean reportable() {
        return (type & 0x4000) != 0;
    }
}
