package pecan.runtime.live;

import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.random.RandomGenerator;

/** A secure source that is read in blocks, since each read of it has a high fixed cost. For one thread. */
final class BufferedRandom implements RandomGenerator {
    private static final int BLOCK_BYTES = 2048;

    private final SecureRandom source = new SecureRandom();
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES).position(BLOCK_BYTES);

    @Override
    public long nextLong() {
        if (!block.hasRemaining()) {
            source.nextBytes(block.rewind().array());
        }
        return block.getLong();
    }
}
