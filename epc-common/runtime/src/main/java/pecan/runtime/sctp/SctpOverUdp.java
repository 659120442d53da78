package pecan.runtime.sctp;

import static java.time.Duration.ofMillis;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.random.RandomGenerator;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.sctp.SctpAssociation;
import pecan.protocols.sctp.SctpEndpoint;
import pecan.protocols.sctp.SctpHost;
import pecan.protocols.sctp.SctpSettings;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Network;

/** A node's SCTP ports, carried in one UDP port (RFC 6951). */
public final class SctpOverUdp {
    public static final int UDP_PORT = 9899;
    private static final int COMMON_HEADER = 12;

    private final Environment env;
    private final Network.UdpSocket socket;
    private final SequencedMap<Integer, SctpEndpoint> ports = new LinkedHashMap<>();

    public SctpOverUdp(Environment env, Ipv4Address address) {
        this.env = env;
        socket = env.network().bindUdp(address.port(UDP_PORT), this::received);
    }

    /** The endpoint of an SCTP port, to listen or connect with. */
    public SctpEndpoint port(int port) {
        return ports.computeIfAbsent(port, _ -> new SctpEndpoint(port, SctpSettings.DEFAULT, new Host()));
    }

    /** Shuts every association down, aborts what is left after the time given, and frees the UDP port. */
    public Step<Void> close(Duration patience) {
        associations().forEach(SctpAssociation::shutdown);
        return env.within(
                        patience,
                        "a peer is slow",
                        env.until(() -> associations().isEmpty(), ofMillis(5)))
                .onFailure(timeout -> Step.done())
                .thenDo(this::abort);
    }

    public void abort() {
        ports.values().forEach(SctpEndpoint::close);
        socket.close();
    }

    private List<SctpAssociation> associations() {
        return ports.values().stream()
                .flatMap(endpoint -> endpoint.associations().stream())
                .toList();
    }

    private void received(Endpoint from, Octets packet) {
        SctpEndpoint endpoint = packet.length() < COMMON_HEADER ? null : ports.get(packet.get(2) << 8 | packet.get(3));
        if (endpoint != null) {
            endpoint.receive(from, packet);
        }
    }

    private final class Host implements SctpHost {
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
    }
}
