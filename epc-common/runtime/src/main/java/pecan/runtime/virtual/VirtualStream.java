package pecan.runtime.virtual;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;
import pecan.runtime.world.Network;

/** One end of a virtual TCP connection. What it sends arrives in order, however the link's delay changes. */
final class VirtualStream implements Network.TcpConnection {
    private static final Duration RETRANSMISSION = ofSeconds(1);

    private final Executor owner;
    private final VirtualWorld world;
    private final Wires wires;
    private final Endpoint local;
    private final Endpoint remote;
    private final Network.TcpHandler handler;
    private final Deque<Runnable> inFlight = new ArrayDeque<>();
    private @Nullable VirtualStream peer;
    private long unsent;
    private boolean closed;

    VirtualStream(
            Executor owner,
            VirtualWorld world,
            Wires wires,
            Endpoint local,
            Endpoint remote,
            Network.TcpHandler handler) {
        this.owner = owner;
        this.world = world;
        this.wires = wires;
        this.local = local;
        this.remote = remote;
        this.handler = handler;
    }

    void connect() {
        Link link = wires.link(local.address(), remote.address());
        world.schedule(link.streamDelay(), () -> {
            Function<VirtualStream, VirtualStream> listener = wires.listeners.get(remote);
            if (closed || listener == null || link.isCut()) {
                end(link.isCut() ? "no route to host" : "connection refused");
                return;
            }
            VirtualStream accepted = listener.apply(this);
            peer = accepted;
            accepted.peer = this;
            accepted.transmit(() -> {
                if (!closed) {
                    opened();
                }
            });
            accepted.opened();
        });
    }

    boolean isClosed() {
        return closed;
    }

    @Override
    public Endpoint local() {
        return local;
    }

    @Override
    public Endpoint remote() {
        return remote;
    }

    @Override
    public void send(Octets data) {
        VirtualStream to = peer;
        if (closed || to == null) {
            return;
        }
        unsent += data.length();
        if (unsent > Network.MOST_UNSENT) {
            inFlight.clear();
            abandon();
            world.schedule(Duration.ZERO, () -> tellClosed("the peer has stopped reading"));
            return;
        }
        transmit(() -> {
            unsent -= data.length();
            if (!to.closed) {
                to.owner.execute(() -> to.handler.received(data));
            }
        });
    }

    @Override
    public void close() {
        if (!closed) {
            abandon();
            world.schedule(Duration.ZERO, () -> tellClosed("closed here"));
        }
    }

    /** Closes as the end of a process does: the peer learns of it, and the handler does not. */
    void abandon() {
        VirtualStream to = peer;
        if (!closed && to != null) {
            transmit(() -> to.end("closed by the peer"));
        }
        closed = true;
    }

    private void end(String reason) {
        if (!closed) {
            closed = true;
            tellClosed(reason);
        }
    }

    private void opened() {
        owner.execute(() -> handler.opened(this));
    }

    private void tellClosed(String reason) {
        owner.execute(() -> handler.closed(reason));
    }

    private void transmit(Runnable arrival) {
        inFlight.add(arrival);
        world.schedule(wires.link(local.address(), remote.address()).streamDelay(), this::deliverOldest);
    }

    private void deliverOldest() {
        if (inFlight.isEmpty()) {
            return;
        }
        if (wires.link(local.address(), remote.address()).isCut()) {
            world.schedule(RETRANSMISSION, this::deliverOldest);
        } else {
            inFlight.remove().run();
        }
    }
}
