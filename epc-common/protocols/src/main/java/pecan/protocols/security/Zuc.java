package pecan.protocols.security;

import java.nio.ByteBuffer;
import org.bouncycastle.crypto.engines.Zuc128CoreEngine;
import org.bouncycastle.crypto.params.KeyParameter;
import org.bouncycastle.crypto.params.ParametersWithIV;
import pecan.protocols.octets.Octets;

/** The ZUC keystream, and 128-EEA3 and 128-EIA3 on top of it (TS 35.221). */
final class Zuc extends Zuc128CoreEngine implements Keystream {
    private Zuc(Key key, int iv0, int iv1, int iv2, int iv3) {
        byte[] iv = ByteBuffer.allocate(16)
                .putInt(iv0)
                .putInt(iv1)
                .putInt(iv2)
                .putInt(iv3)
                .array();
        init(true, new ParametersWithIV(new KeyParameter(key.octets().toArray()), iv));
    }

    static Keystream eea3(Key key, int count, int bearerAndDirection) {
        return new Zuc(key, count, bearerAndDirection, count, bearerAndDirection);
    }

    /** The sum of the keystream words that start at each set bit of the message, and of two more. */
    static int eia3(Key key, int count, int bearer, Direction direction, Octets message, int bits) {
        int way = direction.ordinal();
        Zuc zuc = new Zuc(key, count, bearer << 27, count ^ way << 31, bearer << 27 ^ way << 15);
        long window = (long) zuc.nextWord() << 32 | Integer.toUnsignedLong(zuc.nextWord());
        int mac = 0;
        int offset = 0;
        for (int i = 0; i < bits; i++, offset++) {
            if (offset == 32) {
                window = window << 32 | Integer.toUnsignedLong(zuc.nextWord());
                offset = 0;
            }
            mac ^= (int) (window >>> (32 - offset)) & -(message.get(i / 8) >> (7 - i % 8) & 1);
        }
        return mac ^ (int) (window >>> (32 - offset)) ^ (bits == 0 ? (int) window : zuc.nextWord());
    }

    @Override
    public int nextWord() {
        return makeKeyStreamWord();
    }

    /** The library stops at 8188 octets, but a NAS message can be longer. */
    @Override
    protected int getMaxIterations() {
        return Integer.MAX_VALUE;
    }
}
