package pecan.protocols.identity;

import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** Tracking area identity, TS 23.003 §19.4.2.3. */
public record Tai(Plmn plmn, int tac) {
    public Octets encode() {
        return new OctetWriter().octets(plmn.encode()).u16(tac).toOctets();
    }

    public static Tai read(OctetReader in) {
        return new Tai(Plmn.read(in), in.u16());
    }

    @Override
    public String toString() {
        return plmn + " TAC " + tac;
    }
}
