package pecan.userplane.linux;

import java.nio.ByteBuffer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import pecan.runtime.linux.Libc;
import pecan.userplane.port.Lane;
import pecan.userplane.port.PacketDevice;
import pecan.userplane.port.Preview;
import pecan.userplane.port.Receipt;

/** One queue of a TUN device, which lasts as long as any is open. */
final class TunDevice implements PacketDevice {
    private final Libc libc = new Libc();
    private final TunSetup.Queue queue;
    private final BooleanSupplier readable;
    private final @Nullable IoRing ring;
    private final TunReader reader;
    private final TunWriter writer;

    TunDevice(Settings settings, Lane lane, Poll poll) {
        queue = TunSetup.open(libc, settings, lane);
        ring = settings.ioUring() ? IoRing.open(libc) : null;
        reader = new TunReader(queue.descriptor(), queue.offloads(), ring);
        writer = new TunWriter(queue.descriptor(), queue.offloads(), ring);
        readable = poll.watch(queue.descriptor());
    }

    @Override
    public int receive(Receiver receiver, Preview preview) {
        return reader.receive(receiver, preview);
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
        return queue.offloads().description() + (ring != null ? ", io_uring" : ", no io_uring");
    }

    void close() {
        if (ring != null) {
            ring.close();
        }
        libc.close(queue.descriptor());
    }
}
