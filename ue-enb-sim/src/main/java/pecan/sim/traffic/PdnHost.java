package pecan.sim.traffic;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import pecan.protocols.ip.Datagram;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Gre;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.TcpSegment;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.runtime.config.Deployment;
import pecan.runtime.step.Failure;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Network;

/**
 * The server beyond SGi. With GRE-in-UDP it stands for the whole Internet, and takes any TCP connection. With a TUN
 * device or an external P-GW it is UDP sockets at the gateway's IPv4 address, so that no packet ever leaves this machine.
 */
public final class PdnHost extends IpHost {
    /** Flows use it at both ends, unless they name another. */
    public static final int FLOW_PORT = 49_000;

    /** From the blocks for documentation, RFC 5737 and RFC 3849. */
    private static final Ipv4Address SERVER = Ipv4Address.parse("192.0.2.1");

    private static final Ipv6Address SERVER_6 = Ipv6Address.parse("2001:db8::1");
    private static final Octets PAGE = Application.ascii("HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n");

    private final Environment env;
    private final Deployment core;
    private final Endpoint gre;
    private final Map<Endpoint, Network.UdpSocket> sockets = new LinkedHashMap<>();

    public PdnHost(Environment env, Deployment core) {
        this.env = env;
        this.core = core;
        gre = core.config().sim().pdnHost().port(Gre.PORT);
    }

    public void open() {
        sockets.put(gre, env.network().bindUdp(gre, (from, datagram) -> {
            try {
                received(Gre.decode(datagram));
            } catch (MalformedException ignored) {
                // A host drops what it cannot read.
            }
        }));
    }

    /** The P-GW's own address in the pool that a UE's address is from. */
    public IpAddress gatewayOf(IpAddress ue) {
        return networkOf(ue).config().gatewayFor(ue);
    }

    /** This host's address, for a UE that has the one given. */
    public IpAddress addressFor(IpAddress ue) {
        return !networkOf(ue).isOverUdp() ? gatewayOf(ue) : ue instanceof Ipv4Address ? SERVER : SERVER_6;
    }

    public boolean hasRawIpTo(IpAddress ue) {
        return networkOf(ue).isOverUdp();
    }

    /** This host's end of a conversation with that UE. */
    public Conversation.End endFor(IpAddress ue, int port, boolean tcp) {
        if (!networkOf(ue).isOverUdp()) {
            if (tcp || !(gatewayOf(ue) instanceof Ipv4Address gateway)) {
                throw new Failure("behind a TUN device the simulated server has only UDP over IPv4; set pgw.sgi=udp");
            }
            sockets.computeIfAbsent(
                    gateway.port(port),
                    local -> env.network().bindUdp(local, (from, data) -> received(IpPacket.udp(from, local, data))));
        }
        return new Conversation.End(this, addressFor(ue), port);
    }

    @Override
    public void send(IpPacket packet) {
        core.networkOf(packet.destination()).ifPresent(network -> {
            if (!network.isOverUdp()) {
                Datagram datagram = requireNonNull(Datagram.in(packet));
                requireNonNull(sockets.get(datagram.from())).send(datagram.to(), datagram.data());
            } else {
                requireNonNull(sockets.get(gre)).send(network.pgw().address().port(Gre.PORT), Gre.encode(packet));
            }
        });
    }

    public void close() {
        sockets.values().forEach(Network.UdpSocket::close);
    }

    @Override
    protected void received(IpPacket packet) {
        if (packet.protocol().equals(IpProtocol.TCP)) {
            TcpSegment segment = TcpSegment.decode(packet.payload());
            if (segment.has(TcpSegment.SYN)) {
                send(segment.reply(0, TcpSegment.SYN, Octets.EMPTY).packet(packet.destination(), packet.source()));
            } else if (new String(segment.data().toArray(), US_ASCII).startsWith("GET ")) {
                send(segment.reply(segment.acknowledged(), TcpSegment.PSH, PAGE)
                        .packet(packet.destination(), packet.source()));
            }
        }
        super.received(packet);
    }

    private Deployment.Network networkOf(IpAddress ue) {
        return core.networkOf(ue)
                .orElseThrow(() -> new Failure(ue + " is in no configured pool; give an external P-GW's under apns"));
    }
}
