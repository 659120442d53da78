package pecan.userplane.linux;

import java.util.function.BooleanSupplier;
import java.nio.ByteBuffer;
import pecan.userplane.port.DatagramPort;
import pecan.userplane.port.Lane;
import org.jspecify.annotations.Nullable;
import pecan.userplane.port.PacketDevice;
import pecan.userplane.port.Receipt;
import pecan.userplane.packet.Splitter;
import pecan.userplane.packet.VirtioHeader;
/** One queue of a TUN device, which lasts as long as any is open. */
final class TunDevice implements PacketDevice {
    private static final int BATCH = 64;
    private static final int LARGEST_READ = VirtioHeader.LENGTH + 65_535;
    private static final int BUFFER_BYTES = 3 * LARGEST_READ;

    private final Libc libc = new Libc();
    private final TunSetup.Queue queue;
    private final BooleanSupplier readable;
    private final NativeBlock incoming = NativeBlock.forPackets(BUFFER_BYTES);
    private final int[] lengths = new int[BATCH];
    private final @Nullable Splitter splitter;
    private final TunWriter writer;

    TunDevice(Settings settings, Lane lane, Poll poll) {
        queue = TunSetup.open(libc, settings, lane);
        splitter = queue.offloads() == TunOffloads.NONE ? null : new Splitter();
        writer = new TunWriter(queue.descriptor(), queue.offloads(), settings.ioUring() ? WriteRing.open(libc) : null);
        readable = poll.watch(queue.descriptor());
    }

    @Override
    public int receive(Receiver receiver) {
        int reads = readBatch();
        int offset = DatagramPort.HEADROOM;
        for (int read = 0; read < reads; read++) {
            if (splitter == null) {
                receiver.packet(incoming.bytes(), offset, lengths[read]);
            } else {
                splitter.split(incoming.bytes(), offset, lengths[read], receiver);
            }
            offset += lengths[read];
        }
        return reads;
    }

    /** Packets lie end to end, as in a train: each one's headroom is what has been handed over before it. */
    private int readBatch() {
        int reads = 0;
        int offset = DatagramPort.HEADROOM;
        while (reads < BATCH && offset + LARGEST_READ <= BUFFER_BYTES) {
            int length = BareCalls.read(queue.descriptor(), incoming.address() + offset, LARGEST_READ);
            if (length <= 0) {
                break;
            }
            lengths[reads++] = length;
            offset += length;
        }
        return reads;
    }

    @Override
    public void write(ByteBuffer buffer, int offset, int length, Receipt receipt) {
        writer.write(buffer, offset, length, receipt);
    }

    @Override
    public void flush() {
        writer.flush();
    }

    @Override
    public boolean isReadable() {
        return readable.getAsBoolean();
    }

    @Override
    public String description() {
        return queue.offloads().description() + (writer.hasRing() ? ", io_uring" : ", no io_uring");
    }

    void close() {
        writer.close();
        libc.close(queue.descriptor());
    }
}
