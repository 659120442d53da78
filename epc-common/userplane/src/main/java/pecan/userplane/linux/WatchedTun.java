package pecan.userplane.linux;

import java.nio.ByteBuffer;
import java.util.concurrent.Semaphore;
import pecan.runtime.world.UnavailableException;
import pecan.userplane.port.Lane;
import pecan.userplane.port.PacketDevice;
import pecan.userplane.port.PortGroup;
import pecan.userplane.port.Preview;
import pecan.userplane.port.Receipt;

/**
 * A TUN device for a thread that parks in a selector, which cannot wait on one. A watcher thread waits instead, and
 * wakes the owner. Only the owner touches packets.
 */
public final class WatchedTun implements PacketDevice, AutoCloseable {
    private final Poll poll;
    private final TunDevice device;
    private final Thread watcher;
    private final Semaphore served = new Semaphore(0);
    private volatile boolean readable;
    private volatile boolean closed;

    public WatchedTun(Settings settings, Lane lane, Runnable wakeOwner) {
        poll = new Poll();
        try {
            device = new TunDevice(settings, lane, poll);
        } catch (UnavailableException e) {
            poll.close();
            throw e;
        }
        watcher =
                Thread.ofPlatform().daemon().name(settings.name() + "-watcher").start(() -> watch(wakeOwner));
    }

    private void watch(Runnable wakeOwner) {
        while (!closed) {
            poll.await(PortGroup.FOREVER);
            if (device.isReadable()) {
                readable = true;
                wakeOwner.run();
                served.acquireUninterruptibly();
            }
        }
    }

    @Override
    public int receive(Receiver receiver, Preview preview) {
        try {
            return device.receive(receiver, preview);
        } finally {
            if (readable) {
                readable = false;
                served.release();
            }
        }
    }

    @Override
    public void write(ByteBuffer buffer, int offset, int length, Receipt receipt) {
        device.write(buffer, offset, length, receipt);
    }

    @Override
    public void flush() {
        device.flush();
    }

    @Override
    public boolean isReadable() {
        return readable;
    }

    @Override
    public String description() {
        return device.description();
    }

    @Override
    public void close() {
        closed = true;
        served.release();
        poll.wake();
        try {
            watcher.join();
            device.close();
            poll.close();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
