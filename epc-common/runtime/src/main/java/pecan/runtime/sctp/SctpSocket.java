package pecan.runtime.sctp;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.sctp.SctpAssociation;
import pecan.protocols.sctp.SctpEndpoint;
import pecan.protocols.sctp.SctpHost;
import pecan.protocols.sctp.SctpListener;
import pecan.protocols.sctp.SctpSettings;
import pecan.runtime.config.SctpCarrier;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Network;
import pecan.runtime.world.UnavailableException;

/** A UDP or raw socket that carries our own SCTP, and the SCTP ports in it. It closes with the last of them. */
final class SctpSocket implements SctpHost {
    private static final int COMMON_HEADER = 12;

    private final Environment env;
    private final Endpoint bound;
    private final Runnable whenClosed;
    private final Network.UdpSocket socket;
    private final Map<Integer, SctpEndpoint> ports = new HashMap<>();

    /** @param bound has port 0 for a raw socket */
    SctpSocket(Environment env, Endpoint bound, Runnable whenClosed) {
        this.env = env;
        this.bound = bound;
        this.whenClosed = whenClosed;
        socket = bound.port() == 0
                ? env.network().bindRawSctp(bound.address(), this::received)
                : env.network().bindUdp(bound, this::received);
    }

    SctpPort open(int number) {
        SctpEndpoint endpoint = new SctpEndpoint(number, SctpSettings.DEFAULT, this);
        if (ports.putIfAbsent(number, endpoint) != null) {
            throw UnavailableException.ofBind("SCTP", bound.address().port(number), "Address already in use");
        }
        return new Port(endpoint);
    }

    @Override
    public long nanoTime() {
        return env.nanoTime();
    }

    @Override
    public SctpHost.Timer schedule(Duration delay, Runnable task) {
        return env.schedule(delay, task)::cancel;
    }

    @Override
    public RandomGenerator random() {
        return env.random();
    }

    @Override
    public void transmit(Endpoint carrier, Octets packet) {
        socket.send(carrier, packet);
    }

    /** A raw socket also sees the packets of other programs' ports, so those get no answer. */
    private void received(Endpoint from, Octets packet) {
        SctpEndpoint endpoint = packet.length() < COMMON_HEADER ? null : ports.get(packet.get(2) << 8 | packet.get(3));
        if (endpoint != null) {
            endpoint.receive(from, packet);
        }
    }

    private final class Port implements SctpPort {
        private final SctpEndpoint endpoint;

        Port(SctpEndpoint endpoint) {
            this.endpoint = endpoint;
        }

        @Override
        public SctpCarrier carrier() {
            return bound.port() == 0 ? SctpCarrier.RAW : SctpCarrier.UDP;
        }

        @Override
        public void listen(SctpListener listener) {
            endpoint.listen(listener);
        }

        @Override
        public void connect(Endpoint remote, SctpListener listener) {
            endpoint.connect(remote.address().port(bound.port()), remote.port(), listener);
        }

        @Override
        public List<SctpAssociation> associations() {
            return List.copyOf(endpoint.associations());
        }

        @Override
        public void close() {
            endpoint.close();
            if (ports.remove(endpoint.localPort(), endpoint) && ports.isEmpty()) {
                socket.close();
                whenClosed.run();
            }
        }
    }
}
