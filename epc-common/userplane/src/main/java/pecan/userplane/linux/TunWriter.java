package pecan.userplane.linux;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import pecan.runtime.linux.NativeBlock;
import pecan.userplane.packet.Joiner;
import pecan.userplane.packet.VirtioHeader;
import pecan.userplane.port.PacketSink;
import pecan.userplane.port.Receipt;

/** Gathers the packets for a TUN device, joins them where it has offloads, and writes them together. */
final class TunWriter implements PacketSink {
    private static final int MOST_PACKETS = 256;
    private static final int BUFFER_BYTES = 3 * Joiner.LARGEST;

    private final int descriptor;
    private final @Nullable IoRing ring;
    private final NativeBlock outgoing = NativeBlock.forPackets(BUFFER_BYTES);
    private final @Nullable Joiner joiner;
    private final int headerLength;

    // For each packet.
    private final int[] lengths = new int[MOST_PACKETS];
    private final Receipt[] receipts = new Receipt[MOST_PACKETS];
    private final int[] carriedBy = new int[MOST_PACKETS];
    private int packets;

    // For each write.
    private final int[] starts = new int[IoRing.ENTRIES + 1];
    private final int[] results = new int[IoRing.ENTRIES];
    private int writes;

    TunWriter(int descriptor, TunOffloads offloads, @Nullable IoRing ring) {
        this.descriptor = descriptor;
        this.ring = ring;
        joiner =
                offloads == TunOffloads.NONE ? null : new Joiner(outgoing.bytes(), offloads == TunOffloads.TCP_AND_UDP);
        headerLength = joiner == null ? 0 : VirtioHeader.LENGTH;
    }

    @Override
    public void write(ByteBuffer buffer, int offset, int length, Receipt receipt) {
        if (packets == MOST_PACKETS
                || writes == IoRing.ENTRIES
                || starts[writes] + headerLength + length > BUFFER_BYTES) {
            flush();
        }
        int added = joiner == null ? 0 : joiner.join(buffer, offset, length);
        if (added > 0) {
            starts[writes] += added;
        } else {
            int start = starts[writes++] + headerLength;
            outgoing.bytes().put(start, buffer, offset, length);
            starts[writes] = start + length;
            if (joiner != null) {
                joiner.begin(start, length);
            }
        }
        lengths[packets] = length;
        receipts[packets] = receipt;
        carriedBy[packets++] = writes - 1;
    }

    @Override
    public void flush() {
        if (joiner != null) {
            joiner.seal();
        }
        boolean together = ring != null && writes > 1;
        for (int write = 0; write < writes; write++) {
            long address = outgoing.address() + starts[write];
            int length = starts[write + 1] - starts[write];
            if (together) {
                requireNonNull(ring).queueWrite(descriptor, address, length);
            } else {
                results[write] = BareCalls.write(descriptor, address, length);
            }
        }
        if (together) {
            requireNonNull(ring).submit(results);
        }
        for (int packet = 0; packet < packets; packet++) {
            if (results[carriedBy[packet]] > 0) {
                receipts[packet].sent(lengths[packet]);
            } else {
                receipts[packet].refused(lengths[packet]);
            }
        }
        packets = 0;
        writes = 0;
    }
}
