package pecan.protocols.identity;

import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** A cell's global identity, TS 23.003 §19.6. The cell id has 28 bits, and starts with its eNB's id. */
public record Ecgi(Plmn plmn, int cellId) {
    /** The form of GTPv2 and Diameter (TS 29.274 §8.21.5). */
    public Octets encode() {
        return new OctetWriter().octets(plmn.encode()).i32(cellId).toOctets();
    }

    public static Ecgi read(OctetReader in) {
        return new Ecgi(Plmn.read(in), in.i32() & 0x0fff_ffff);
    }

    @Override
    public String toString() {
        return plmn + " cell 0x" + Integer.toHexString(cellId);
    }
}
