package pecan.protocols.security;

import java.nio.ByteBuffer;
import org.bouncycastle.crypto.BlockCipher;
import org.bouncycastle.crypto.engines.AESEngine;
import org.bouncycastle.crypto.params.KeyParameter;
import pecan.protocols.octets.Octets;

/** AES-128 under one key, and the two algorithms made of it (TS 33.401 §B.1.3 and §B.2.3). */
final class Aes {
    private final BlockCipher cipher = AESEngine.newInstance();
    private final ByteBuffer buffer = ByteBuffer.allocate(16);

    Aes(Key key) {
        cipher.init(true, new KeyParameter(key.octets().toArray()));
    }

    Block encrypt(Block block) {
        buffer.putLong(0, block.high()).putLong(8, block.low());
        cipher.processBlock(buffer.array(), 0, buffer.array(), 0);
        return new Block(buffer.getLong(0), buffer.getLong(8));
    }

    /** Counter mode. */
    Keystream eea2(int count, int bearerAndDirection) {
        long nonce = (long) count << 32 | Integer.toUnsignedLong(bearerAndDirection);
        return new Keystream() {
            private Block block = Block.ZERO;
            private int words;

            @Override
            public int nextWord() {
                block = words % 4 == 0 ? encrypt(new Block(nonce, words / 4)) : block.rotate(32);
                words++;
                return (int) (block.high() >>> 32);
            }
        };
    }

    /** CMAC (NIST SP 800-38B), spelt out because libraries take only whole octets. */
    int eia2(int count, int bearer, Direction direction, Octets message, int bits) {
        int total = 64 + bits;
        ByteBuffer input = ByteBuffer.allocate(16 * Math.ceilDiv(total, 128));
        input.putInt(0, count).putInt(4, bearer << 27 | direction.ordinal() << 26);
        message.copyTo(input.array(), 8);
        Block subkey = doubled(encrypt(Block.ZERO));
        if (total % 128 != 0) {
            input.array()[total / 8] |= (byte) (0x80 >> (total % 8));
            subkey = doubled(subkey);
        }
        Block chain = Block.ZERO;
        while (input.hasRemaining()) {
            chain = chain.xor(new Block(input.getLong(), input.getLong()));
            chain = encrypt(input.hasRemaining() ? chain : chain.xor(subkey));
        }
        return (int) (chain.high() >>> 32);
    }

    private static Block doubled(Block block) {
        return new Block(block.high() << 1 | block.low() >>> 63, block.low() << 1 ^ (block.high() >> 63 & 0x87));
    }
}
