package pecan.protocols.gtpc;

import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;

/**
 * An S1AP cause in an F-Cause, TS 29.274 §8.49.
 *
 * @param group 0 to 4: radio network, transport, NAS, protocol or miscellaneous
 * @param value its place in that group's enumeration
 */
public record RanCause(int group, int value) {
    private static final int LAST_GROUP = 4;

    public RanCause {
        if (group < 0 || group > LAST_GROUP || value < 0 || value > 255) {
            throw new IllegalArgumentException("expected a cause group from 0 to 4 and a value from 0 to 255");
        }
    }

    static RanCause read(OctetReader in) {
        return new RanCause(in.u8() & 0x0f, in.u8());
    }

    Octets encode() {
        return Octets.of(group, value);
    }
}
