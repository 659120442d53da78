package pecan.sim.traffic;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Packet;
import pecan.protocols.octets.Octets;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.PgwConfig;
import pecan.runtime.step.Failure;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Network;
import pecan.userplane.forwarding.Sgi;

/**
 * The server beyond SGi. With GRE-in-UDP it stands for the whole Internet. With a TUN device it is a socket at the
 * gateway's address, so that no packet ever leaves this machine.
 */
public final class PdnHost extends IpHost {
    /** Flows use it at both ends. */
    static final int FLOW_PORT = 49_000;

    /** From the block for documentation, RFC 5737. */
    private static final Ipv4Address SERVER = Ipv4Address.parse("192.0.2.1");

    private static final Octets GRE_IPV4 = Octets.of(0, 0, 8, 0);

    private final Environment env;
    private final Deployment core;
    private final Endpoint gre;
    private final Map<Endpoint, Network.UdpSocket> sockets = new LinkedHashMap<>();

    public PdnHost(Environment env, Deployment core) {
        this.env = env;
        this.core = core;
        gre = core.config().sim().pdnHost().port(Sgi.GRE_IN_UDP_PORT);
    }

    public void open() {
        sockets.put(gre, env.network().bindUdp(gre, (from, datagram) -> {
            if (datagram.length() > GRE_IPV4.length()) {
                received(datagram.slice(GRE_IPV4.length(), datagram.length()));
            }
        }));
    }

    /** The P-GW's own address in the pool that a UE's address is from. */
    public Ipv4Address gatewayOf(Ipv4Address ue) {
        return networkOf(ue).config().gatewayAddress();
    }

    /** This host's address, for a UE that has the one given. */
    public Ipv4Address addressFor(Ipv4Address ue) {
        if (!isBehindTun(networkOf(ue))) {
            return SERVER;
        }
        Endpoint local = gatewayOf(ue).port(FLOW_PORT);
        sockets.computeIfAbsent(
                local,
                _ -> env.network()
                        .bindUdp(
                                local,
                                (from, data) -> received(
                                        Ipv4Packet.udp(from, local, data).encode())));
        return local.address();
    }

    @Override
    public void send(Ipv4Packet packet) {
        core.networkOf(packet.destination()).ifPresent(network -> {
            if (isBehindTun(network)) {
                Octets datagram = packet.payload();
                requireNonNull(sockets.get(packet.source().port(FLOW_PORT)))
                        .send(
                                packet.destination().port(FLOW_PORT),
                                datagram.slice(Ipv4Packet.UDP_HEADER_LENGTH, datagram.length()));
            } else {
                requireNonNull(sockets.get(gre))
                        .send(network.pgw().address().port(Sgi.GRE_IN_UDP_PORT), GRE_IPV4.concat(packet.encode()));
            }
        });
    }

    public void close() {
        sockets.values().forEach(Network.UdpSocket::close);
    }

    private Deployment.Network networkOf(Ipv4Address ue) {
        return core.networkOf(ue).orElseThrow(() -> new Failure(ue + " is in no configured pool"));
    }

    private static boolean isBehindTun(Deployment.Network network) {
        return network.pgw().config().pgw().sgi() == PgwConfig.SgiKind.TUN;
    }
}
