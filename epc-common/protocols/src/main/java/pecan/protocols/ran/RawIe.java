package pecan.protocols.ran;

import static pecan.protocols.per.Per.OPEN_TYPE;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequence;

import pecan.protocols.octets.Octets;
import pecan.protocols.per.PerType;

/** A protocol IE or protocol extension whose value is still encoded. */
public record RawIe(int id, Criticality criticality, Octets value) {
    static final PerType<Integer> ID = integer(0, 65_535);
    static final PerType<RawIe> TYPE = sequence(RawIe.class, ID, Criticality.TYPE, OPEN_TYPE);

    /** Leaves the value out, as it may be a key. */
    @Override
    public String toString() {
        return "IE " + id + " (" + criticality + ", " + value.length() + " octets)";
    }
}
