package pecan.userplane.worker;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.world.Environment;
import pecan.runtime.world.UnavailableException;
import pecan.userplane.forwarding.Forwarder;
import pecan.userplane.forwarding.Sgi;
import pecan.userplane.forwarding.Siblings;
import pecan.userplane.port.Lane;
import pecan.userplane.port.PortGroup;

/** A thread for each lane, and a {@link Mailbox} from each to each other. */
public final class LiveWorkers implements Workers {
    private final List<LiveWorker> workers = new ArrayList<>();

    private final class Neighbours implements Siblings {
        private final Lane lane;
        private final Mailbox[] outgoing;
        private long toWake;

        Neighbours(Lane lane) {
            this.lane = lane;
            outgoing = new Mailbox[lane.count()];
        }

        @Override
        public Lane lane() {
            return lane;
        }

        @Override
        public boolean pass(int to, int address, int port, ByteBuffer buffer, int at, int length) {
            toWake |= 1L << to;
            return outgoing[to].put(address, port, buffer, at, length);
        }

        @Override
        public void submit(int to, Consumer<Forwarder> task) {
            LiveWorkers.this.submit(to, task);
        }

        @Override
        public void flush() {
            for (; toWake != 0; toWake &= toWake - 1) {
                workers.get(Long.numberOfTrailingZeros(toWake)).wake();
            }
        }
    }

    /** @param ports opens one worker's group */
    public LiveWorkers(
            Environment env,
            Supplier<PortGroup> ports,
            int count,
            Ipv4Address address,
            @Nullable Sgi sgi,
            Assembly assembly) {
        this(env, ports, count, address, sgi, assembly, Mailbox.CAPACITY);
        workers.forEach(LiveWorker::start);
    }

    /** Starts no thread: the caller gives each {@link #worker} its turns. */
    LiveWorkers(
            Environment env,
            Supplier<PortGroup> ports,
            int count,
            Ipv4Address address,
            @Nullable Sgi sgi,
            Assembly assembly,
            int mailboxCapacity) {
        List<Neighbours> all = IntStream.range(0, count)
                .mapToObj(index -> new Neighbours(new Lane(index, count)))
                .toList();
        try {
            for (Neighbours own : all) {
                List<Mailbox> incoming = new ArrayList<>();
                for (Neighbours other : all) {
                    if (!other.lane.equals(own.lane)) {
                        incoming.add(new Mailbox(mailboxCapacity));
                        other.outgoing[own.lane.index()] = incoming.getLast();
                    }
                }
                workers.add(new LiveWorker(env, ports.get(), address, sgi, assembly, own, incoming));
            }
        } catch (UnavailableException e) {
            workers.forEach(LiveWorker::release);
            throw e;
        }
    }

    LiveWorker worker(int lane) {
        return workers.get(lane);
    }

    @Override
    public int count() {
        return workers.size();
    }

    @Override
    public void submit(int lane, Consumer<Forwarder> task) {
        workers.get(lane).submit(task);
    }

    @Override
    public String description() {
        return workers.getFirst().description() + (count() == 1 ? "" : ", " + count() + " workers");
    }

    /** No port closes while any worker may still wake its owner. */
    @Override
    public void close() {
        try {
            for (LiveWorker worker : workers) {
                worker.stop();
            }
            workers.forEach(LiveWorker::release);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
