package pecan.protocols.gtpc;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/**
 * An information element with its value unread, TS 29.274 §8.2.
 *
 * @param spare the four bits above the instance
 */
public record Ie(int type, int instance, int spare, Octets value) {
    public Ie(int type, int instance, Octets value) {
        this(type, instance, 0, value);
    }

    static List<Ie> readAll(OctetReader in) {
        List<Ie> ies = new ArrayList<>();
        while (in.hasMore()) {
            int type = in.u8();
            int length = in.u16();
            int instance = in.u8();
            ies.add(new Ie(type, instance & 0x0f, instance >> 4, in.octets(length)));
        }
        return ies;
    }

    static OctetWriter writeAll(List<Ie> ies, OctetWriter out) {
        for (Ie ie : ies) {
            out.u8(ie.type)
                    .u16(ie.value.length())
                    .u8(ie.spare << 4 | ie.instance)
                    .octets(ie.value);
        }
        return out;
    }
}
