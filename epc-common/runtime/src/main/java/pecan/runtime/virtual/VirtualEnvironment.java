package pecan.runtime.virtual;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.capture.Tap;
import pecan.runtime.capture.TappedNetwork;
import pecan.runtime.config.VirtualConfig;
import pecan.runtime.sctp.SctpPort;
import pecan.runtime.sctp.SctpPorts;
import pecan.runtime.step.Step;
import pecan.runtime.world.Backlog;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Incarnation;
import pecan.runtime.world.Network;
import pecan.runtime.world.Timer;
import pecan.runtime.world.UnavailableException;

/** One node's place in a virtual world. Closing it is the end of that node's process. */
public final class VirtualEnvironment implements Environment, AutoCloseable {
    private static final Duration STORAGE_DELAY = Duration.ofNanos(200_000);

    private final String name;
    private final Incarnation incarnation;
    private final VirtualWorld world;
    private final Wires wires;
    private final RandomGenerator random;
    private final SctpPorts sctp = new SctpPorts(this);
    private final Tap tap = new Tap(this::now);
    private final Network network = new TappedNetwork(new Sockets(), tap);
    private final List<Runnable> bindings = new ArrayList<>();
    private final List<VirtualStream> streams = new ArrayList<>();
    private @Nullable Processor processor;
    private boolean closed;

    VirtualEnvironment(String name, VirtualWorld world, Wires wires, RandomGenerator random, Incarnation incarnation) {
        this.incarnation = incarnation;
        this.name = name;
        this.world = world;
        this.wires = wires;
        this.random = random;
    }

    /** Gives the node its service time, if it has one. Call it before the node opens a socket. */
    public void limit(VirtualConfig config) {
        Duration mean = config.serviceTimeOf(name);
        processor = mean.isZero() ? null : new Processor(this, mean, config);
    }

    @Override
    public Backlog backlog() {
        return processor == null ? new Backlog(0, Duration.ZERO, 0) : processor.backlog();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Incarnation incarnation() {
        return incarnation;
    }

    @Override
    public Instant now() {
        return world.now();
    }

    @Override
    public long nanoTime() {
        return world.nanoTime();
    }

    @Override
    public Timer schedule(Duration delay, Runnable task) {
        return world.schedule(delay, () -> {
            if (!closed) {
                task.run();
            }
        });
    }

    @Override
    public void execute(Runnable task) {
        schedule(Duration.ZERO, task);
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public SctpPorts sctp() {
        return sctp;
    }

    @Override
    public Tap tap() {
        return tap;
    }

    @Override
    public <T> Step<T> offload(Supplier<T> work) {
        Step<T> result = new Step<>();
        schedule(STORAGE_DELAY, () -> Step.start(() -> Step.of(work.get())).whenEnded(result::succeed, result::fail));
        return result;
    }

    @Override
    public void close() {
        closed = true;
        bindings.forEach(Runnable::run);
        streams.forEach(VirtualStream::abandon);
    }

    private final class Sockets implements Network {
        @Override
        public UdpSocket bindUdp(Endpoint local, UdpHandler handler) {
            Runnable release =
                    bind("UDP", wires.udp, local, processor == null ? handler : processor.inFrontOf(handler, local));
            return new UdpSocket() {
                @Override
                public void send(Endpoint to, Octets datagram, int dscp) {
                    // A node may crash in the middle of a task.
                    if (!closed) {
                        wires.send(local, to, datagram);
                    }
                }

                @Override
                public void close() {
                    release.run();
                }
            };
        }

        @Override
        public UdpSocket bindRawSctp(Ipv4Address local, UdpHandler handler) {
            return bindUdp(local.port(0), handler);
        }

        @Override
        public Optional<SctpPort> kernelSctp(Endpoint local) {
            return Optional.empty();
        }

        @Override
        public void listenTcp(Endpoint local, Supplier<TcpHandler> handlers) {
            bind("TCP", wires.listeners, local, caller -> stream(local, caller.local(), handlers.get()));
        }

        @Override
        public void connectTcp(Ipv4Address local, Endpoint remote, TcpHandler handler) {
            stream(local.port(wires.ephemeralPort()), remote, handler).connect();
        }

        private <H> Runnable bind(String transport, Map<Endpoint, H> table, Endpoint local, H handler) {
            if (table.putIfAbsent(local, handler) != null) {
                throw UnavailableException.ofBind(transport, local, "Address already in use");
            }
            Runnable release = () -> table.remove(local, handler);
            bindings.add(release);
            return release;
        }

        private VirtualStream stream(Endpoint local, Endpoint remote, TcpHandler handler) {
            VirtualStream stream = new VirtualStream(
                    world, wires, local, remote, processor == null ? handler : processor.inFrontOf(handler));
            streams.removeIf(VirtualStream::isClosed);
            streams.add(stream);
            return stream;
        }
    }
}
