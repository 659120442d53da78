package pecan.userplane.linux;

import java.nio.ByteBuffer;
import java.util.Arrays;
import pecan.runtime.linux.Libc;
import pecan.runtime.linux.NativeBlock;
import pecan.userplane.port.DatagramSink;
import pecan.userplane.port.Receipt;
import pecan.userplane.port.Steering;

/**
 * Gathers outgoing datagrams into trains and sends them all with one {@code sendmmsg}. A train is a run of datagrams
 * of one length for one endpoint, which crosses the kernel's stack as a single packet (UDP_SEGMENT).
 */
final class Trains implements DatagramSink {
    private static final int MOST_TRAINS = 64;
    /** UDP_MAX_SEGMENTS, in the oldest kernels that have the offload. */
    private static final int LONGEST_TRAIN = 64;

    private static final int BUFFER_BYTES = 256 << 10;

    private final UdpSocket socket;
    private final Steering steering;
    private final NativeBlock data = NativeBlock.forPackets(BUFFER_BYTES);
    private final Messages messages = new Messages(MOST_TRAINS, LONGEST_TRAIN);
    private final Train[] trains = new Train[MOST_TRAINS];
    private volatile boolean segmenting;
    private int trainCount;
    private int used;

    private static final class Train {
        final int[] offsets = new int[LONGEST_TRAIN];
        final int[] amounts = new int[LONGEST_TRAIN];
        final Receipt[] receipts = new Receipt[LONGEST_TRAIN];
        int address;
        int port;
        int dscp;
        int lane;
        int segmentLength;
        int lastLength;
        int count;

        /** The last datagram may be shorter than the others. An empty one would vanish. */
        boolean takes(int length) {
            return lastLength == segmentLength
                    && length <= segmentLength
                    && length > 0
                    && count < LONGEST_TRAIN
                    && count * segmentLength + length <= LARGEST_DATAGRAM;
        }

        int length(int datagram) {
            return datagram == count - 1 ? lastLength : segmentLength;
        }

        void settle(int datagram, boolean sent) {
            if (sent) {
                receipts[datagram].sent(amounts[datagram]);
            } else {
                receipts[datagram].refused(amounts[datagram]);
            }
        }

        void settleAll(boolean sent) {
            for (int datagram = 0; datagram < count; datagram++) {
                settle(datagram, sent);
            }
        }
    }

    /** @param steering a train is for one worker of a peer that is steered like this node */
    Trains(UdpSocket socket, Steering steering) {
        this.socket = socket;
        this.steering = steering;
        segmenting = socket.features().gso();
        Arrays.setAll(trains, _ -> new Train());
    }

    /** Any thread may ask. */
    boolean isSegmenting() {
        return segmenting;
    }

    @Override
    public void send(
            int address, int port, int dscp, ByteBuffer buffer, int offset, int length, Receipt receipt, int amount) {
        if (length > LARGEST_DATAGRAM) {
            receipt.refused(amount);
            return;
        }
        if (trainCount == MOST_TRAINS || used + length > BUFFER_BYTES) {
            flush();
        }
        data.bytes().put(used, buffer, offset, length);
        Train train = trainFor(address, port, dscp, steering.laneOf(buffer, offset, length), length);
        train.offsets[train.count] = used;
        train.amounts[train.count] = amount;
        train.receipts[train.count] = receipt;
        train.lastLength = length;
        train.count++;
        used += length;
    }

    @Override
    public void flush() {
        for (int index = 0; index < trainCount; index++) {
            describe(index);
        }
        int next = 0;
        while (next < trainCount) {
            int result = socket.send(messages, next, trainCount - next);
            if (result <= 0) {
                recover(next++, -result);
            }
            for (int sent = 0; sent < result; sent++) {
                trains[next++].settleAll(true);
            }
        }
        trainCount = 0;
        used = 0;
    }

    /** Only an endpoint's latest train may grow, or its datagrams would overtake each other. */
    private Train trainFor(int address, int port, int dscp, int lane, int length) {
        for (int index = segmenting ? trainCount - 1 : -1; index >= 0; index--) {
            Train latest = trains[index];
            if (latest.address == address && latest.port == port && latest.dscp == dscp && latest.lane == lane) {
                if (latest.takes(length)) {
                    return latest;
                }
                break;
            }
        }
        Train train = trains[trainCount++];
        train.address = address;
        train.port = port;
        train.dscp = dscp;
        train.lane = lane;
        train.segmentLength = length;
        train.count = 0;
        return train;
    }

    /** Datagrams that lie side by side make one piece, which the kernel copies faster than many. */
    private void describe(int index) {
        Train train = trains[index];
        int pieces = 0;
        int start = train.offsets[0];
        int end = start;
        for (int datagram = 0; datagram < train.count; datagram++) {
            if (train.offsets[datagram] != end) {
                messages.setLastPiece(index, pieces++, data.address() + start, end - start);
                start = train.offsets[datagram];
            }
            end = train.offsets[datagram] + train.length(datagram);
        }
        messages.setLastPiece(index, pieces, data.address() + start, end - start);
        messages.setPeer(index, train.address, train.port);
        messages.setControl(index, train.count > 1 ? train.segmentLength : 0, train.dscp);
    }

    /**
     * The kernel refuses a train whose datagrams exceed the path's MTU, though it fragments them when they come
     * alone. It answers EIO when the device cannot segment at all.
     */
    private void recover(int index, int errno) {
        Train train = trains[index];
        if (train.count == 1 || errno == Libc.EAGAIN) {
            train.settleAll(false);
            return;
        }
        if (errno == Libc.EIO) {
            segmenting = false;
        }
        messages.setControl(index, 0, train.dscp);
        for (int datagram = 0; datagram < train.count; datagram++) {
            messages.setLastPiece(index, 0, data.address() + train.offsets[datagram], train.length(datagram));
            train.settle(datagram, socket.send(messages, index, 1) == 1);
        }
    }
}
