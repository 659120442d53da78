package pecan.protocols.octets;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import pecan.protocols.text.Literal;

/** An immutable string of octets, equal by content and written as hex. */
public final class Octets implements Literal {
    public static final Octets EMPTY = new Octets(new byte[0]);

    private final byte[] bytes;

    private Octets(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Takes the array over without a copy: the caller must not change it afterwards. */
    public static Octets wrap(byte[] bytes) {
        return new Octets(bytes);
    }

    /** Leaves the buffer's position alone. */
    public static Octets copyOf(ByteBuffer buffer, int at, int length) {
        byte[] bytes = new byte[length];
        buffer.get(at, bytes);
        return new Octets(bytes);
    }

    public static Octets of(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return new Octets(bytes);
    }

    public static Octets zeros(int length) {
        return new Octets(new byte[length]);
    }

    public static Octets random(RandomGenerator random, int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        return new Octets(bytes);
    }

    public static Octets parse(String hex) {
        if (hex.length() % 2 != 0 || !hex.chars().allMatch(HexFormat::isHexDigit)) {
            throw new IllegalArgumentException("expected an even number of hex digits");
        }
        return new Octets(HexFormat.of().parseHex(hex));
    }

    public int length() {
        return bytes.length;
    }

    public boolean isEmpty() {
        return bytes.length == 0;
    }

    /** The octet at an index, from 0 to 255. */
    public int get(int index) {
        return bytes[index] & 0xff;
    }

    public Octets slice(int from, int to) {
        Objects.checkFromToIndex(from, to, bytes.length);
        return new Octets(Arrays.copyOfRange(bytes, from, to));
    }

    public Octets concat(Octets tail) {
        byte[] joined = Arrays.copyOf(bytes, bytes.length + tail.bytes.length);
        tail.copyTo(joined, bytes.length);
        return new Octets(joined);
    }

    public void copyTo(byte[] target, int offset) {
        System.arraycopy(bytes, 0, target, offset, bytes.length);
    }

    public byte[] toArray() {
        return bytes.clone();
    }

    public OctetReader reader() {
        return new OctetReader(bytes, 0, bytes.length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Octets that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return HexFormat.of().formatHex(bytes);
    }
}
