package pecan.userplane.worker;

import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import pecan.protocols.gtpu.GPdu;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.virtual.VirtualWorld;
import pecan.runtime.world.Environment;
import pecan.runtime.world.UnavailableException;
import pecan.userplane.counters.Totals;
import pecan.userplane.forwarding.ControlPath;
import pecan.userplane.forwarding.Forwarder;
import pecan.userplane.forwarding.HoldLimits;
import pecan.userplane.forwarding.SgiLink;
import pecan.userplane.forwarding.Siblings;
import pecan.userplane.port.DatagramPort;
import pecan.userplane.port.DatagramSink;
import pecan.userplane.port.Lane;
import pecan.userplane.port.PacketDevice;
import pecan.userplane.port.PortGroup;
import pecan.userplane.port.Receipt;
import pecan.userplane.port.Steering;

/**
 * Real workers whose turns a test's actors take, over ports in memory. Where a thread would park, the actor's part ends,
 * so a lost wake-up shows as work that is left undone. It lives in this package to reach a worker's turn.
 */
final class Bench {
    static final Ipv4Address ADDRESS = Ipv4Address.parse("192.0.2.1");

    /** The workers only read its name, clock and tap. */
    private static final Environment ENV = new VirtualWorld(1).newEnvironment("gateway");

    private static final TunnelEndpoint NEXT = new TunnelEndpoint(ADDRESS, new Teid(99));

    private static final int MAILBOX = 1024;

    private static final ControlPath UNUSED = (ControlPath) Proxy.newProxyInstance(
            ControlPath.class.getClassLoader(), new Class<?>[] {ControlPath.class}, (_, method, _) -> {
                throw new IllegalStateException("a packet has left the fast path, by " + method.getName());
            });

    private final List<Ports> ports = new ArrayList<>();
    private final List<Forwarder> forwarders = new ArrayList<>();
    private final LiveWorkers workers;

    private static final class Parked extends RuntimeException {
        Parked() {
            super(null, null, false, false);
        }
    }

    /** Like the Linux port, it tells receipts only when it is flushed. */
    private static final class Ports implements PortGroup, DatagramPort {
        private final AtomicBoolean woken = new AtomicBoolean();
        private final List<Octets> arrived = new ArrayList<>();
        private final List<Runnable> unsent = new ArrayList<>();

        @Override
        public void await(long nanos) {
            if (!woken.getAndSet(false) && arrived.isEmpty() && nanos == FOREVER) {
                throw new Parked();
            }
        }

        @Override
        public void wake() {
            woken.set(true);
        }

        @Override
        public DatagramPort bind(Endpoint local, int lane, Steering steering) {
            return this;
        }

        @Override
        public PacketDevice openTun(PacketDevice.Settings settings, Lane lane) {
            throw new UnavailableException("a bench has no devices");
        }

        @Override
        public boolean isReadable() {
            return !arrived.isEmpty();
        }

        /** Each is a batch, so that tasks can come between them. */
        @Override
        public int receive(DatagramPort.Receiver receiver) {
            Octets datagram = arrived.removeFirst();
            receiver.datagram(ADDRESS.bits(), GtpuPdu.PORT, ByteBuffer.wrap(datagram.toArray()), 0, datagram.length());
            return 1;
        }

        @Override
        public void send(
                int address,
                int port,
                int dscp,
                ByteBuffer buffer,
                int offset,
                int length,
                Receipt receipt,
                int amount) {
            unsent.add(() -> receipt.sent(amount));
        }

        @Override
        public void flush() {
            unsent.forEach(Runnable::run);
            unsent.clear();
        }

        @Override
        public String description() {
            return "in memory";
        }

        @Override
        public void close() {}
    }

    /** Each lane has one relay. */
    Bench(int lanes) {
        workers = new LiveWorkers(ENV, this::openPorts, lanes, ADDRESS, null, this::assemble, MAILBOX);
        for (int lane = 0; lane < lanes; lane++) {
            forwarders.get(lane).addRelay(new Teid(lane), NEXT);
        }
    }

    private PortGroup openPorts() {
        ports.add(new Ports());
        return ports.getLast();
    }

    private Forwarder assemble(DatagramSink gtpu, SgiLink sgi, Siblings siblings) {
        forwarders.add(new Forwarder(ENV, UNUSED, HoldLimits.DEFAULT, gtpu, sgi, siblings));
        return forwarders.getLast();
    }

    /** Before the actors start: a G-PDU for one lane's relay is waiting at a lane's port. */
    Bench withPacket(int arrivingAt, int forLane) {
        ports.get(arrivingAt).arrived.add(new GPdu(new Teid(forLane), Octets.zeros(20)).encode());
        return this;
    }

    void submit(int lane, Consumer<Forwarder> task) {
        workers.submit(lane, task);
    }

    void runUntilParked(int lane) {
        try {
            while (true) {
                workers.worker(lane).turn();
            }
        } catch (Parked _) {
            // Only a wake-up may start it again.
        }
    }

    /** After the actors: lets each worker go on that has been woken, and no other. */
    void settle() {
        while (ports.stream().anyMatch(own -> own.woken.get())) {
            for (int lane = 0; lane < ports.size(); lane++) {
                if (ports.get(lane).woken.get()) {
                    runUntilParked(lane);
                }
            }
        }
    }

    /** After the actors. */
    Totals totals(int lane) {
        return forwarders.get(lane).totals();
    }
}
