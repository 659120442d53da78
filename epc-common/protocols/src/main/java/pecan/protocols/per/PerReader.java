package pecan.protocols.per;

import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;

/** Reads what {@link PerWriter} writes, and throws {@link MalformedException} rather than pass the end. */
public final class PerReader {
    private final Variant variant;
    private final Octets source;
    private int position;

    PerReader(Variant variant, Octets source) {
        this.variant = variant;
        this.source = source;
    }

    Variant variant() {
        return variant;
    }

    boolean bit() {
        return bits(1) == 1;
    }

    long bits(int count) {
        require(count);
        long value = 0;
        int left = count;
        while (left > 0) {
            int available = 8 - (position & 7);
            int taken = Math.min(available, left);
            value = value << taken | ((source.get(position >> 3) >> (available - taken)) & ((1 << taken) - 1));
            position += taken;
            left -= taken;
        }
        return value;
    }

    void align() {
        if (variant == Variant.ALIGNED) {
            position = (position + 7) & ~7;
        }
    }

    Octets octets(int count) {
        require(8 * count);
        if ((position & 7) == 0) {
            int start = position >> 3;
            position += 8 * count;
            return source.slice(start, start + count);
        }
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++) {
            bytes[i] = (byte) bits(8);
        }
        return Octets.wrap(bytes);
    }

    /** The whole octets that are left. A complete encoding has at least one. */
    Octets rest() {
        return octets(Math.max(1, source.length() - Math.ceilDiv(position, 8)));
    }

    long constrained(long least, long most) {
        long span = most - least;
        long offset;
        if (variant == Variant.UNALIGNED || span < 255) {
            offset = bits(PerWriter.bitsFor(span));
        } else {
            int longest = PerWriter.octetsFor(span);
            int length = longest > 2 ? (int) constrained(1, longest) : longest;
            align();
            offset = bits(8 * length);
        }
        if (Long.compareUnsigned(offset, span) > 0) {
            throw new MalformedException((least + offset) + " is outside " + least + ".." + most);
        }
        return least + offset;
    }

    long unconstrained() {
        int width = numberWidth(Long.BYTES);
        return (bits(width) << (Long.SIZE - width)) >> (Long.SIZE - width);
    }

    int small() {
        return (int) bits(bit() ? numberWidth(2) : 6);
    }

    /** Reads the count of a number's octets, and gives it in bits. */
    private int numberWidth(int mostOctets) {
        align();
        int length = (int) bits(8);
        if (length == 0 || length > mostOctets) {
            throw new MalformedException("a whole number claims " + length + " octets");
        }
        return 8 * length;
    }

    private void require(int bits) {
        long remaining = 8L * source.length() - position;
        if (bits > remaining) {
            throw new MalformedException(
                    "cut short: needs " + bits + " bits at bit " + position + " and has " + remaining);
        }
    }
}
