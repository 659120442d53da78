package pecan.protocols.sctp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;

/** What one end says about itself in its INIT or INIT ACK (§3.3.2). */
record Offer(int tag, long window, int outboundStreams, int inboundStreams, int initialTsn) {
    private static final int MIN_WINDOW = 1500;

    static Offer fresh(SctpSettings settings, RandomGenerator random) {
        int tag = (int) random.nextLong(1, 1L << 32);
        return new Offer(tag, settings.receiveBuffer(), settings.streams(), settings.streams(), random.nextInt());
    }

    static Offer read(OctetReader in) {
        return new Offer(in.i32(), in.unsigned(4), in.u16(), in.u16(), in.i32());
    }

    OctetWriter write(OctetWriter out) {
        return out.i32(tag)
                .unsigned(4, window)
                .u16(outboundStreams)
                .u16(inboundStreams)
                .i32(initialTsn);
    }

    /** The error cause for which this offer and its parameters must be refused, if there is one. */
    Optional<Tlv> objection(List<Tlv> parameters) {
        if (tag == 0 || window < MIN_WINDOW || outboundStreams == 0 || inboundStreams == 0) {
            return Optional.of(Tlv.of(Tlv.INVALID_MANDATORY_PARAMETER));
        }
        return Tlv.find(parameters, Tlv.HOST_NAME_ADDRESS)
                .map(name -> new Tlv(Tlv.UNRESOLVABLE_ADDRESS, name.encode()));
    }

    /** The unknown parameters that the peer wants reported (§3.2.1), as many as fit in the room given. */
    static List<Tlv> unrecognized(List<Tlv> parameters, int room) {
        List<Tlv> reported = new ArrayList<>();
        int used = 0;
        for (Tlv parameter : parameters) {
            if (isKnown(parameter)) {
                continue;
            }
            if (parameter.reportable()) {
                int length = parameter.value().length();
                used += 2 * Tlv.HEADER + length + Tlv.padding(length);
                if (used <= room) {
                    reported.add(parameter);
                }
            }
            if (!parameter.skippable()) {
                break;
            }
        }
        return reported;
    }

    /** Addresses are known but unused: the peer is wherever its packets come from. */
    private static boolean isKnown(Tlv parameter) {
        return switch (parameter.type()) {
            case Tlv.IPV4_ADDRESS,
                    Tlv.IPV6_ADDRESS,
                    Tlv.STATE_COOKIE,
                    Tlv.UNRECOGNIZED_PARAMETER,
                    Tlv.COOKIE_PRESERVATIVE,
                    Tlv.SUPPORTED_ADDRESS_TYPES -> true;
            default -> false;
        };
    }
}
