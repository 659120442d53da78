package pecan.protocols.nas;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Direction;

/**
 * A plain EMM or ESM message as a list of IEs, the mandatory ones first.
 *
 * @param opaque the body of a message of unknown type, or a last optional IE that is cut short; else empty
 */
public record PlainPdu(NasHeader header, List<NasIe> ies, Octets opaque) implements NasPdu {
    public PlainPdu {
        ies = List.copyOf(ies);
    }

    static PlainPdu read(NasHeader header, OctetReader in, Direction direction) {
        NasMessageType type = NasMessageType.find(header, direction);
        if (type == null) {
            return new PlainPdu(header, List.of(), in.rest());
        }
        List<NasIe> ies;
        try {
            ies = type.framing().readMandatory(in);
        } catch (MalformedException e) {
            throw NasException.invalidMandatory(header, "a mandatory IE is " + e.getMessage());
        }
        Octets optional = in.rest();
        OctetReader rest = optional.reader();
        while (rest.hasMore()) {
            int start = optional.length() - rest.remaining();
            try {
                ies.add(type.framing().readOptional(rest));
            } catch (MalformedException cutShort) {
                return new PlainPdu(header, ies, optional.slice(start, optional.length()));
            }
        }
        return new PlainPdu(header, ies, Octets.EMPTY);
    }

    /** The value of an optional IE. Of a repeated one, the first counts (§7.6.3). */
    public @Nullable Octets find(int iei) {
        for (NasIe ie : ies) {
            if (ie.iei() == iei) {
                return ie.value();
            }
        }
        return null;
    }

    @Override
    public String name() {
        return header.name();
    }

    @Override
    public Octets encode() {
        OctetWriter out = new OctetWriter();
        header.write(out);
        Framing.write(ies, out);
        return out.octets(opaque).toOctets();
    }
}
