package pecan.userplane.linux;

import java.nio.ByteBuffer;
import java.util.function.BooleanSupplier;
import pecan.runtime.linux.NativeBlock;
import pecan.userplane.port.DatagramPort;
import pecan.userplane.port.Preview;
import pecan.userplane.port.Receipt;
import pecan.userplane.port.Steering;

/** Receives with {@code recvmmsg}, whole trains at a time where the kernel has UDP_GRO, and sends {@link Trains}. */
final class LinuxPort implements DatagramPort {
    private static final int BATCH = 64;
    private static final int LARGEST_TRAIN = 65_536;
    /** The headroom also keeps the slots from all starting in one set of the CPU's cache. */
    private static final int SLOT = HEADROOM + LARGEST_TRAIN;

    private final UdpSocket socket;
    private final BooleanSupplier readable;
    private final Trains trains;
    private final NativeBlock slots = NativeBlock.forPackets(BATCH * SLOT);
    private final Messages messages = new Messages(BATCH, 1);
    private int filled = BATCH;

    LinuxPort(UdpSocket socket, Steering steering, BooleanSupplier readable) {
        this.socket = socket;
        this.readable = readable;
        trains = new Trains(socket, steering);
        for (int slot = 0; slot < BATCH; slot++) {
            messages.setLastPiece(slot, 0, slots.address() + start(slot), LARGEST_TRAIN);
        }
    }

    @Override
    public int receive(Receiver receiver) {
        return receive(receiver, Preview.NONE);
    }

    @Override
    public int receive(Receiver receiver, Preview preview) {
        for (int slot = 0; slot < filled; slot++) {
            messages.offerControl(slot);
        }
        filled = socket.receive(messages, BATCH);
        if (filled > 0 && preview.isWanted()) {
            show(preview);
        }
        int datagrams = 0;
        for (int slot = 0; slot < filled; slot++) {
            datagrams += split(slot, receiver);
        }
        return datagrams;
    }

    private void show(Preview preview) {
        for (int slot = 0; slot < filled; slot++) {
            int end = start(slot) + messages.receivedLength(slot);
            for (int offset = start(slot); offset < end; offset += messages.receivedSegmentLength(slot)) {
                preview.packet(slots.bytes(), offset, end - offset);
            }
        }
        preview.end();
    }

    private int split(int slot, Receiver receiver) {
        int address = messages.peerAddress(slot);
        int port = messages.peerPort(slot);
        int segmentLength = messages.receivedSegmentLength(slot);
        int offset = start(slot);
        int end = offset + messages.receivedLength(slot);
        int datagrams = 0;
        do {
            receiver.datagram(address, port, slots.bytes(), offset, Math.min(segmentLength, end - offset));
            offset += segmentLength;
            datagrams++;
        } while (offset < end);
        return datagrams;
    }

    private static int start(int slot) {
        return slot * SLOT + HEADROOM;
    }

    @Override
    public void send(
            int address, int port, int dscp, ByteBuffer buffer, int offset, int length, Receipt receipt, int amount) {
        trains.send(address, port, dscp, buffer, offset, length, receipt, amount);
    }

    @Override
    public void flush() {
        trains.flush();
    }

    @Override
    public boolean isReadable() {
        return readable.getAsBoolean();
    }

    @Override
    public String description() {
        return "linux (recvmmsg, sendmmsg, " + (socket.features().gro() ? "GRO, " : "no GRO, ")
                + (trains.isSegmenting() ? "GSO)" : "no GSO)");
    }
}
