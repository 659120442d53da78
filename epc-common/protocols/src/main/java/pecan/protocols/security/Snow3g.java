package pecan.protocols.security;

import java.util.Arrays;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;

/** The SNOW 3G keystream (TS 35.216), and 128-EEA1 and 128-EIA1 on top of it (TS 35.215). */
final class Snow3g implements Keystream {
    // The three fields of 256 elements, each by the low octet of its polynomial.
    private static final int RIJNDAEL_FIELD = 0x1b;
    private static final int DICKSON_FIELD = 0x69;
    private static final int LFSR_FIELD = 0xa9;

    private static final int[] S1 = new int[256];
    private static final int[] S2 = new int[256];
    private static final int[] MUL_ALPHA = new int[256];
    private static final int[] DIV_ALPHA = new int[256];

    static {
        int[] alpha = powersOfBeta(23, 245, 48, 239);
        int[] inverseAlpha = powersOfBeta(16, 39, 6, 64);
        for (int x = 0; x < 256; x++) {
            S1[x] = mixColumn(rijndael(x), RIJNDAEL_FIELD);
            S2[x] = mixColumn(dickson(x), DICKSON_FIELD);
            for (int i = 0; i < 4; i++) {
                MUL_ALPHA[x] = MUL_ALPHA[x] << 8 | multiply(x, alpha[i], LFSR_FIELD);
                DIV_ALPHA[x] = DIV_ALPHA[x] << 8 | multiply(x, inverseAlpha[i], LFSR_FIELD);
            }
        }
    }

    /** A ring: stage 0 is at {@code first}. */
    private final int[] lfsr;

    private int first;
    private int r1;
    private int r2;
    private int r3;

    private Snow3g(Key key, int iv3, int iv2, int iv1, int iv0) {
        OctetReader words = key.octets().reader();
        int k3 = words.i32();
        int k2 = words.i32();
        int k1 = words.i32();
        int k0 = words.i32();
        lfsr = new int[] {~k0, ~k1, ~k2, ~k3, k0, k1, k2, k3, ~k0, ~k1 ^ iv3, ~k2 ^ iv2, ~k3, k0 ^ iv1, k1, k2, k3 ^ iv0
        };
        for (int i = 0; i < 32; i++) {
            clockLfsr(clockFsm());
        }
        clockFsm();
        clockLfsr(0);
    }

    static Keystream eea1(Key key, int count, int bearerAndDirection) {
        return new Snow3g(key, count, bearerAndDirection, count, bearerAndDirection);
    }

    /** The message as a polynomial over GF(2^64), evaluated at a secret point. */
    static int eia1(Key key, int count, int bearer, Direction direction, Octets message, int bits) {
        int way = direction.ordinal();
        Snow3g snow = new Snow3g(key, count, bearer << 27, count ^ way << 31, bearer << 27 ^ way << 15);
        long p = (long) snow.nextWord() << 32 | Integer.toUnsignedLong(snow.nextWord());
        long q = (long) snow.nextWord() << 32 | Integer.toUnsignedLong(snow.nextWord());
        long sum = 0;
        for (OctetReader in = message.reader(); in.hasMore(); ) {
            int length = Math.min(8, in.remaining());
            sum = multiply64(sum ^ in.unsigned(length) << (64 - 8 * length), p);
        }
        return (int) (multiply64(sum ^ bits, q) >>> 32) ^ snow.nextWord();
    }

    @Override
    public int nextWord() {
        int word = clockFsm() ^ stage(0);
        clockLfsr(0);
        return word;
    }

    private int stage(int index) {
        return lfsr[(first + index) & 15];
    }

    private void clockLfsr(int input) {
        int s0 = stage(0);
        int s11 = stage(11);
        lfsr[first] = s0 << 8 ^ MUL_ALPHA[s0 >>> 24] ^ stage(2) ^ s11 >>> 8 ^ DIV_ALPHA[s11 & 0xff] ^ input;
        first = (first + 1) & 15;
    }

    private int clockFsm() {
        int output = (stage(15) + r1) ^ r2;
        int next = r2 + (r3 ^ stage(5));
        r3 = substitute(S2, r2);
        r2 = substitute(S1, r1);
        r1 = next;
        return output;
    }

    private static int substitute(int[] box, int word) {
        return box[word >>> 24]
                ^ Integer.rotateRight(box[word >>> 16 & 0xff], 8)
                ^ Integer.rotateRight(box[word >>> 8 & 0xff], 16)
                ^ Integer.rotateRight(box[word & 0xff], 24);
    }

    /** What a word's first octet adds to the output of S1 or S2. The other three add rotations of the same. */
    private static int mixColumn(int octet, int field) {
        int twice = multiply(octet, 2, field);
        return twice << 24 | (twice ^ octet) << 16 | octet << 8 | octet;
    }

    /** The box SR: the inverse, then an affine map. */
    private static int rijndael(int x) {
        int inverse = power(x, 254, RIJNDAEL_FIELD);
        int spread = inverse ^ inverse << 1 ^ inverse << 2 ^ inverse << 3 ^ inverse << 4;
        return (spread ^ spread >> 8 ^ 0x63) & 0xff;
    }

    /** The box SQ: the Dickson polynomial g49, plus a constant. */
    private static int dickson(int x) {
        int sum = 0x25;
        for (int exponent : new int[] {1, 9, 13, 15, 33, 41, 45, 47, 49}) {
            sum ^= power(x, exponent, DICKSON_FIELD);
        }
        return sum;
    }

    private static int[] powersOfBeta(int... exponents) {
        return Arrays.stream(exponents)
                .map(exponent -> power(2, exponent, LFSR_FIELD))
                .toArray();
    }

    private static int power(int x, int exponent, int field) {
        if (exponent == 0) {
            return 1;
        }
        int rest = power(multiply(x, x, field), exponent / 2, field);
        return exponent % 2 == 0 ? rest : multiply(rest, x, field);
    }

    private static int multiply(int a, int b, int field) {
        int product = 0;
        for (int bit = 7; bit >= 0; bit--) {
            product = (product << 1 & 0xff) ^ (product >> 7) * field ^ (b >> bit & 1) * a;
        }
        return product;
    }

    private static long multiply64(long a, long b) {
        long product = 0;
        for (int bit = 63; bit >= 0; bit--) {
            product = product << 1 ^ (product >> 63 & 0x1b) ^ (-(b >>> bit & 1) & a);
        }
        return product;
    }
}
