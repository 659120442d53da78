package pecan.runtime.virtual;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Gre;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.capture.Tap;
import pecan.runtime.capture.TappedNetwork;
import pecan.runtime.config.Config;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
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
    private static final Set<Integer> USER_PORTS = Set.of(GtpuPdu.PORT, Gre.PORT);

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
    private final Map<Ipv4Address, Processor> processors = new LinkedHashMap<>();
    private boolean closed;

    VirtualEnvironment(String name, VirtualWorld world, Wires wires, RandomGenerator random, Incarnation incarnation) {
        this.incarnation = incarnation;
        this.name = name;
        this.world = world;
        this.wires = wires;
        this.random = random;
    }

    /** Gives the node its service time, if it has one. Call it before the node opens a socket. */
    public void limit(NodeConfig node) {
        // What a gateway only forwards is the call server's SIP.
        limit(node.config().virtual(), name, Ipv4Address.ANY, node.kind() == NodeKind.IMS ? Set.of() : USER_PORTS);
    }

    /** The same for a simulator, where each eNB is a queue of its own. */
    public void limitEnbs(Config config) {
        config.virtual()
                .enbs()
                .forEach((enb, number) ->
                        limit(config.virtual(), enb, config.sim().enb(number), USER_PORTS));
    }

    /** Runs the node's code at once, for a caller outside it. */
    public <T> T call(Supplier<T> work) {
        return world.as(name, work);
    }

    public void act(Runnable task) {
        call(() -> {
            task.run();
            return true;
        });
    }

    /** Of the node or eNB at this address. */
    public Work work(Ipv4Address address) {
        return processorAt(address).map(Processor::work).orElse(Work.NONE);
    }

    @Override
    public Backlog backlog() {
        return processorAt(Ipv4Address.ANY).map(Processor::backlog).orElse(new Backlog(0, Duration.ZERO, 0));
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
                act(task);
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

    private void limit(VirtualConfig config, String node, Ipv4Address address, Set<Integer> userPorts) {
        config.serviceTimeOf(node)
                .ifPresent(mean -> processors.put(address, new Processor(this, mean, config, userPorts)));
    }

    private Optional<Processor> processorAt(Ipv4Address address) {
        return Optional.ofNullable(processors.getOrDefault(address, processors.get(Ipv4Address.ANY)));
    }

    private final class Sockets implements Network {
        @Override
        public UdpSocket bindUdp(Endpoint local, UdpHandler handler) {
            UdpHandler own = (from, datagram) -> act(() -> handler.received(from, datagram));
            Runnable release = bind(
                    "UDP",
                    wires.udp,
                    local,
                    processorAt(local.address())
                            .map(processor -> processor.inFrontOf(own, local))
                            .orElse(own));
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
                    VirtualEnvironment.this::act,
                    world,
                    wires,
                    local,
                    remote,
                    processorAt(local.address())
                            .map(processor -> processor.inFrontOf(handler))
                            .orElse(handler));
            streams.removeIf(VirtualStream::isClosed);
            streams.add(stream);
            return stream;
        }
    }
}
