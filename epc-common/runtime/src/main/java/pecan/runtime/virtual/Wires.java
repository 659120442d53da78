package pecan.runtime.virtual;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.world.Network;

/** Who is bound where in a virtual world, and the links between them. */
final class Wires {
    private static final int FIRST_EPHEMERAL_PORT = 49152;
    private static final int EPHEMERAL_PORTS = 16384;

    private record Route(Ipv4Address from, Ipv4Address to) {}

    final Map<Endpoint, Network.UdpHandler> udp = new HashMap<>();
    final Map<Endpoint, Function<VirtualStream, VirtualStream>> listeners = new HashMap<>();
    private final Map<Route, Link> links = new HashMap<>();
    private final VirtualWorld world;
    private final RandomGenerator random;
    private int connections;

    Wires(VirtualWorld world, RandomGenerator random) {
        this.world = world;
        this.random = random;
    }

    Link link(Ipv4Address from, Ipv4Address to) {
        return links.computeIfAbsent(new Route(from, to), _ -> new Link());
    }

    int ephemeralPort() {
        return FIRST_EPHEMERAL_PORT + connections++ % EPHEMERAL_PORTS;
    }

    void send(Endpoint from, Endpoint to, Octets datagram) {
        Link link = link(from.address(), to.address());
        for (int copies = link.copies(random); copies > 0; copies--) {
            world.schedule(link.datagramDelay(random), () -> {
                Network.UdpHandler handler = udp.get(to);
                if (handler != null) {
                    handler.received(from, datagram);
                }
            });
        }
    }
}
