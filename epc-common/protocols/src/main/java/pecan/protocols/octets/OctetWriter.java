package pecan.protocols.octets;

import java.util.Arrays;

/** Writes big-endian fields in order. A number wider than its field loses its high bits. */
public final class OctetWriter {
    private byte[] bytes = new byte[64];
    private int length;

    public int length() {
        return length;
    }

    public OctetWriter u8(int value) {
        return unsigned(1, value);
    }

    public OctetWriter u16(int value) {
        return unsigned(2, value);
    }

    public OctetWriter u24(int value) {
        return unsigned(3, value);
    }

    public OctetWriter i32(int value) {
        return unsigned(4, value);
    }

    public OctetWriter unsigned(int width, long value) {
        grow(width);
        return set(length - width, width, value);
    }

    public OctetWriter octets(Octets value) {
        grow(value.length());
        value.copyTo(bytes, length - value.length());
        return this;
    }

    public OctetWriter zeros(int count) {
        grow(count);
        return this;
    }

    /** Overwrites a field that is already written, such as a length or a checksum. */
    public OctetWriter set(int offset, int width, long value) {
        for (int i = 0; i < width; i++) {
            bytes[offset + i] = (byte) (value >>> (8 * (width - 1 - i)));
        }
        return this;
    }

    public Octets toOctets() {
        return Octets.wrap(Arrays.copyOf(bytes, length));
    }

    private void grow(int count) {
        length += count;
        if (length > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(length, 2 * bytes.length));
        }
    }
}
