package pecan.ims;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Datagram;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Gre;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.sip.Sip;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.sip.SipEndpoint;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Network;

/** SIP's ways in and out: Gm to UEs through their P-GWs' SGi, and Mw to other servers. */
final class SipPorts implements SipEndpoint.Carrier {
    private final Environment env;
    private final NodeConfig node;
    private final List<Deployment.Network> networks;
    private final Network.UdpHandler receiver;
    private final Map<Endpoint, Network.UdpSocket> sockets = new HashMap<>();

    SipPorts(Environment env, NodeConfig node, Network.UdpHandler receiver) {
        this.env = env;
        this.node = node;
        this.receiver = receiver;
        networks = node.core().networks().stream()
                .filter(network ->
                        node.core().callServerOf(network.pgw(), network.apn()).equals(Optional.of(node)))
                .toList();
        bind(node.address().port(Sip.PORT), receiver);
        bind(node.address().port(Gre.PORT), this::tunnelled);
    }

    /** A TUN device has its gateway address only once its P-GW has started. */
    void start() {
        networks.stream().filter(network -> !network.isOverUdp()).forEach(network -> bind(pcscfOf(network), receiver));
    }

    boolean isUe(Endpoint peer) {
        return networkOf(peer) != null;
    }

    boolean isOwn(String host) {
        return host.equals(node.address().toString())
                || networks.stream()
                        .anyMatch(network ->
                                host.equals(pcscfOf(network).address().toString()));
    }

    @Override
    public Endpoint seenBy(Endpoint peer) {
        Deployment.Network network = networkOf(peer);
        return network == null ? node.address().port(Sip.PORT) : pcscfOf(network);
    }

    @Override
    public void send(Endpoint to, Octets datagram) {
        Deployment.Network network = networkOf(to);
        if (network != null && network.isOverUdp()) {
            requireNonNull(sockets.get(node.address().port(Gre.PORT)))
                    .send(network.pgw().address().port(Gre.PORT), Gre.encode(IpPacket.udp(seenBy(to), to, datagram)));
        } else {
            Optional.ofNullable(sockets.get(seenBy(to))).ifPresent(socket -> socket.send(to, datagram));
        }
    }

    /** Only a UE's own P-GW speaks for its address. */
    private void tunnelled(Endpoint gateway, Octets gre) {
        Datagram datagram;
        try {
            datagram = Datagram.in(Gre.decode(gre));
        } catch (MalformedException notIp) {
            return;
        }
        Deployment.Network network = datagram == null ? null : networkOf(datagram.from());
        if (datagram != null
                && network != null
                && network.pgw().address().equals(gateway.address())
                && datagram.to().equals(pcscfOf(network))) {
            receiver.received(datagram.from(), datagram.data());
        }
    }

    private void bind(Endpoint local, Network.UdpHandler handler) {
        sockets.computeIfAbsent(local, _ -> env.network().bindUdp(local, handler));
    }

    private Endpoint pcscfOf(Deployment.Network network) {
        return node.core().pcscfOf(network).orElseThrow().port(Sip.PORT);
    }

    private Deployment.@Nullable Network networkOf(Endpoint peer) {
        for (Deployment.Network network : networks) {
            if (network.config().isForUes(peer.address())) {
                return network;
            }
        }
        return null;
    }
}
