package pecan.protocols.security;

import java.nio.ByteBuffer;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;

/** 128 bits, the unit that AES and the authentication algorithms work in. */
record Block(long high, long low) {
    static final Block ZERO = new Block(0, 0);

    static Block of(Octets octets) {
        if (octets.length() != 16) {
            throw new IllegalArgumentException("expected 16 octets, not " + octets.length());
        }
        OctetReader in = octets.reader();
        return new Block(in.unsigned(8), in.unsigned(8));
    }

    Block xor(Block other) {
        return new Block(high ^ other.high, low ^ other.low);
    }

    /** Rotates towards the most significant bit, by 0 to 127 places. */
    Block rotate(int bits) {
        if (bits >= 64) {
            return new Block(low, high).rotate(bits - 64);
        }
        return bits == 0 ? this : new Block(high << bits | low >>> (64 - bits), low << bits | high >>> (64 - bits));
    }

    Octets toOctets() {
        return Octets.wrap(ByteBuffer.allocate(16).putLong(high).putLong(low).array());
    }
}
