package pecan.protocols.security;

import pecan.protocols.octets.Octets;

/** The output of a stream cipher, 32 bits at a time. */
interface Keystream {
    int nextWord();

    /** The data plus the keystream, cut to a length in bits. */
    default Octets mask(Octets data, int bits) {
        byte[] masked = data.toArray();
        int word = 0;
        for (int i = 0; i < masked.length; i++) {
            word = i % 4 == 0 ? nextWord() : word << 8;
            masked[i] ^= (byte) (word >>> 24);
        }
        if (bits % 8 != 0) {
            masked[bits / 8] &= (byte) (0xff00 >> (bits % 8));
        }
        return Octets.wrap(masked);
    }
}
