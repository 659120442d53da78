package pecan.userplane.worker;

import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicLongArray;
import pecan.userplane.port.DatagramPort;

/** A ring of packets from one worker to another. Each end writes only its own cache line of the positions. */
final class Mailbox {
    static final int CAPACITY = 1 << 21;

    private static final int LINE = 64;
    private static final int ADDRESS = 4;
    private static final int PORT = 8;
    private static final int DATA = 16 + DatagramPort.HEADROOM;
    /** In place of a length: the next entry is at the start. */
    private static final int WRAP = -1;

    private static final int WRITTEN = 16;
    private static final int READ = 32;

    private final int capacity;
    private final ByteBuffer ring;
    private final AtomicLongArray positions = new AtomicLongArray(READ + WRITTEN);

    /** @param capacity in octets, a power of two */
    Mailbox(int capacity) {
        this.capacity = capacity;
        ring = ByteBuffer.allocateDirect(capacity);
    }

    /** Says whether there was room. */
    boolean put(int address, int port, ByteBuffer buffer, int at, int length) {
        long written = positions.getPlain(WRITTEN);
        int entry = (int) (written & (capacity - 1));
        int skipped = entry + size(length) > capacity ? capacity - entry : 0;
        long end = written + skipped + size(length);
        if (end - positions.getAcquire(READ) > capacity) {
            return false;
        }
        if (skipped > 0) {
            ring.putInt(entry, WRAP);
            entry = 0;
        }
        ring.putInt(entry, length).putInt(entry + ADDRESS, address).putInt(entry + PORT, port);
        ring.put(entry + DATA, buffer, at, length);
        positions.setRelease(WRITTEN, end);
        return true;
    }

    /** Hands over all that is there now. */
    void drain(DatagramPort.Receiver receiver) {
        long written = positions.getAcquire(WRITTEN);
        long read = positions.getPlain(READ);
        if (read == written) {
            return;
        }
        try {
            while (read < written) {
                int entry = (int) (read & (capacity - 1));
                int length = ring.getInt(entry);
                read += length == WRAP ? capacity - entry : size(length);
                if (length != WRAP) {
                    receiver.datagram(
                            ring.getInt(entry + ADDRESS), ring.getInt(entry + PORT), ring, entry + DATA, length);
                }
            }
        } finally {
            positions.setRelease(READ, read);
        }
    }

    private static int size(int length) {
        return Math.ceilDiv(DATA + length, LINE) * LINE;
    }
}
