package pecan.protocols.octets;

import java.util.Arrays;

/** Reads big-endian fields in order, and throws {@link MalformedException} rather than pass the end. */
public final class OctetReader {
    private final byte[] bytes;
    private final int end;
    private int position;

    OctetReader(byte[] bytes, int start, int end) {
        this.bytes = bytes;
        this.position = start;
        this.end = end;
    }

    public int remaining() {
        return end - position;
    }

    public boolean hasMore() {
        return position < end;
    }

    public int peek() {
        require(1);
        return bytes[position] & 0xff;
    }

    public int u8() {
        return (int) unsigned(1);
    }

    public int u16() {
        return (int) unsigned(2);
    }

    public int u24() {
        return (int) unsigned(3);
    }

    /** Four octets, as the bits of an int. */
    public int i32() {
        return (int) unsigned(4);
    }

    /** A number of up to eight octets. */
    public long unsigned(int length) {
        require(length);
        long value = 0;
        for (int i = 0; i < length; i++) {
            value = value << 8 | (bytes[position++] & 0xff);
        }
        return value;
    }

    public Octets octets(int length) {
        skip(length);
        return Octets.wrap(Arrays.copyOfRange(bytes, position - length, position));
    }

    public Octets rest() {
        return octets(remaining());
    }

    /** A reader of the next octets, which this one passes over. */
    public OctetReader part(int length) {
        skip(length);
        return new OctetReader(bytes, position - length, position);
    }

    public void skip(int length) {
        require(length);
        position += length;
    }

    private void require(int length) {
        if (length < 0 || length > remaining()) {
            throw new MalformedException(
                    "cut short: needs " + length + " octets at offset " + position + " and has " + remaining());
        }
    }
}
