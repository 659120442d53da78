package pecan.userplane.linux;

import org.jspecify.annotations.Nullable;
import pecan.runtime.linux.Libc;
import pecan.runtime.linux.NativeBlock;
import pecan.userplane.packet.Joiner;
import pecan.userplane.packet.Splitter;
import pecan.userplane.packet.VirtioHeader;
import pecan.userplane.port.DatagramPort;
import pecan.userplane.port.PacketDevice;
import pecan.userplane.port.Preview;

/** Reads a TUN device in batches, and splits the runs of packets that its offloads let through. */
final class TunReader {
    private static final int BATCH = IoRing.ENTRIES;
    private static final int LARGEST_READ = VirtioHeader.LENGTH + Joiner.LARGEST;
    /** An odd number of cache lines, so that the slots do not all start in one set of the CPU's cache. */
    private static final int SLOT = 1027 * 64;

    private final int descriptor;
    private final NativeBlock slots = NativeBlock.forPackets(BATCH * SLOT);
    private final int[] lengths = new int[BATCH];
    private final @Nullable Splitter splitter;
    private @Nullable IoRing ring;
    /** A read that finds nothing costs time too, so the batch follows what the last ones found. */
    private int expected = 1;

    TunReader(int descriptor, TunOffloads offloads, @Nullable IoRing ring) {
        this.descriptor = descriptor;
        this.ring = ring;
        splitter = offloads == TunOffloads.NONE ? null : new Splitter();
    }

    int receive(PacketDevice.Receiver receiver, Preview preview) {
        int reads = ring == null ? readOneByOne() : readTogether(ring);
        if (preview.isWanted()) {
            int header = splitter == null ? 0 : VirtioHeader.LENGTH;
            for (int slot = 0; slot < reads; slot++) {
                preview.packet(slots.bytes(), start(slot) + header, lengths[slot] - header);
            }
            preview.end();
        }
        int found = 0;
        for (int slot = 0; slot < reads; slot++) {
            if (lengths[slot] <= 0) {
                continue;
            }
            found++;
            if (splitter == null) {
                receiver.packet(slots.bytes(), start(slot), lengths[slot]);
            } else {
                splitter.split(slots.bytes(), start(slot), lengths[slot], receiver);
            }
        }
        expected = Math.clamp(Math.max(2L * found, expected / 2), 2, BATCH);
        return found;
    }

    private int readTogether(IoRing through) {
        for (int slot = 0; slot < expected; slot++) {
            through.queueRead(descriptor, slots.address() + start(slot), LARGEST_READ);
        }
        through.submit(lengths);
        if (lengths[0] == -Libc.EOPNOTSUPP) {
            // Before Linux 6.4 a TUN device refuses RWF_NOWAIT.
            ring = null;
        }
        return expected;
    }

    private int readOneByOne() {
        for (int slot = 0; slot < BATCH; slot++) {
            lengths[slot] = BareCalls.read(descriptor, slots.address() + start(slot), LARGEST_READ);
            if (lengths[slot] <= 0) {
                return slot;
            }
        }
        return BATCH;
    }

    private static int start(int slot) {
        return slot * SLOT + DatagramPort.HEADROOM;
    }
}
