package pecan.userplane.forwarding;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToLongFunction;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import pecan.userplane.port.Preview;

/**
 * Brings a batch's tunnels into the CPU's cache. With many bearers a packet would wait for memory a dozen times, one
 * after the other. Here the same reads are made in tight loops, where the CPU waits for several packets' at once.
 */
final class Lookahead<T> implements Preview {
    /** Fewer stay in the cache by themselves. */
    private static final int FEWEST_TUNNELS = 2048;

    private static final int MOST_PACKETS = 256;

    private final Int2ObjectHashMap<T> table;
    private final ToLongFunction<T> touch;
    private final int keyAt;
    private final int[] keys = new int[MOST_PACKETS];
    private final List<@Nullable T> found = new ArrayList<>(Collections.nCopies(MOST_PACKETS, null));
    private int count;

    /** Keeps the compiler from leaving the reads out. */
    @SuppressWarnings("UnusedVariable")
    private long sum;

    /**
     * @param keyAt where a packet has its TEID or IPv4 destination
     * @param touch reads what a packet will need, and gives a number that depends on all of it
     */
    Lookahead(Int2ObjectHashMap<T> table, int keyAt, ToLongFunction<T> touch) {
        this.touch = touch;
        this.table = table;
        this.keyAt = keyAt;
    }

    @Override
    public boolean isWanted() {
        return table.size() >= FEWEST_TUNNELS;
    }

    @Override
    public void packet(ByteBuffer buffer, int offset, int length) {
        if (count < MOST_PACKETS && keyAt + Integer.BYTES <= length) {
            keys[count++] = buffer.getInt(offset + keyAt);
        }
    }

    @Override
    public void end() {
        for (int packet = 0; packet < count; packet++) {
            found.set(packet, table.get(keys[packet]));
        }
        for (int packet = 0; packet < count; packet++) {
            T state = found.set(packet, null);
            sum += state == null ? 0 : touch.applyAsLong(state);
        }
        count = 0;
    }
}
