package pecan.protocols.per;

import java.util.Arrays;
import pecan.protocols.octets.Octets;

/** Writes the bit fields and whole numbers that every PER type is made of. */
public final class PerWriter {
    private final Variant variant;
    private byte[] bytes = new byte[32];
    private int position;

    PerWriter(Variant variant) {
        this.variant = variant;
    }

    Variant variant() {
        return variant;
    }

    void bit(boolean set) {
        bits(1, set ? 1 : 0);
    }

    void bits(int count, long value) {
        reserve(count);
        int left = count;
        while (left > 0) {
            int room = 8 - (position & 7);
            int taken = Math.min(room, left);
            left -= taken;
            int field = (int) (value >>> left) & ((1 << taken) - 1);
            bytes[position >> 3] |= (byte) (field << (room - taken));
            position += taken;
        }
    }

    /** Pads to the next octet, in the aligned variant. */
    void align() {
        if (variant == Variant.ALIGNED) {
            position = (position + 7) & ~7;
        }
    }

    void octets(Octets value) {
        if ((position & 7) == 0) {
            reserve(8 * value.length());
            value.copyTo(bytes, position >> 3);
            position += 8 * value.length();
        } else {
            for (int i = 0; i < value.length(); i++) {
                bits(8, value.get(i));
            }
        }
    }

    /** A constrained whole number, X.691 §11.5. */
    void constrained(long least, long most, long value) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(value + " is outside " + least + ".." + most);
        }
        long span = most - least;
        if (variant == Variant.UNALIGNED || span < 255) {
            bits(bitsFor(span), value - least);
            return;
        }
        int length = octetsFor(span);
        if (length > 2) {
            length = octetsFor(value - least);
            constrained(1, octetsFor(span), length);
        }
        align();
        bits(8 * length, value - least);
    }

    /** An unconstrained whole number, in two's complement (§11.8). */
    void unconstrained(long value) {
        int length = bitsFor(value < 0 ? ~value : value) / 8 + 1;
        align();
        bits(8, length);
        bits(8 * length, value);
    }

    /** A normally small non-negative whole number, §11.6. */
    void small(int value) {
        if (value < 64) {
            bits(7, value);
        } else {
            bit(true);
            align();
            bits(8, octetsFor(value));
            bits(8 * octetsFor(value), value);
        }
    }

    /** A complete encoding fills whole octets, and at least one (§11.1). */
    Octets toOctets() {
        return Octets.wrap(Arrays.copyOf(bytes, Math.max(1, (position + 7) >> 3)));
    }

    static int bitsFor(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value);
    }

    static int octetsFor(long value) {
        return Math.max(1, (bitsFor(value) + 7) / 8);
    }

    private void reserve(int bits) {
        int needed = (position + bits + 7) >> 3;
        if (needed > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(needed, 2 * bytes.length));
        }
    }
}
