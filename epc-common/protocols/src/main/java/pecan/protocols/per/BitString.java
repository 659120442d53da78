package pecan.protocols.per;

import pecan.protocols.octets.Octets;

/** Bits, first bit highest, in as few octets as hold them. */
public record BitString(Octets octets, int length) {
    public BitString {
        if (length < 0 || octets.length() != Math.ceilDiv(length, 8)) {
            throw new IllegalArgumentException(octets.length() + " octets do not hold just " + length + " bits");
        }
    }

    public static BitString of(Octets octets) {
        return new BitString(octets, 8 * octets.length());
    }
}
