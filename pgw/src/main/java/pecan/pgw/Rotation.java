package pecan.pgw;

import java.util.BitSet;
import java.util.OptionalInt;

/** Numbers from zero that are given out in rotation, so that a freed one rests before another UE gets it. */
final class Rotation {
    private final int size;
    private final BitSet reserved = new BitSet();
    /** Taken or reserved. */
    private final BitSet unavailable = new BitSet();

    private int cursor;

    Rotation(int size) {
        this.size = size;
    }

    /** Keeps numbers out of the rotation. Those outside it are passed over. */
    void reserve(long first, long count) {
        int from = Math.clamp(first, 0, size);
        int to = Math.clamp(first + count, 0, size);
        reserved.set(from, to);
        unavailable.set(from, to);
    }

    /** Empty if none is left. */
    OptionalInt next() {
        int free = unavailable.nextClearBit(cursor);
        free = free < size ? free : unavailable.nextClearBit(0);
        if (free >= size) {
            return OptionalInt.empty();
        }
        cursor = free + 1;
        unavailable.set(free);
        return OptionalInt.of(free);
    }

    /** Takes a number out of turn. One that is reserved is not watched here. */
    boolean take(long number) {
        if (number >= size || reserved.get((int) number)) {
            return true;
        }
        boolean free = !unavailable.get((int) number);
        unavailable.set((int) number);
        return free;
    }

    void release(long number) {
        if (number < size && !reserved.get((int) number)) {
            unavailable.clear((int) number);
        }
    }
}
