package pecan.deploy.doctor;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.nio.channels.NetworkChannel;
import java.nio.channels.ServerSocketChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pecan.protocols.gtpc.GtpcPdu;
import pecan.protocols.gtpprime.GtpPrimePdu;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Gre;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.sip.Sip;
import pecan.runtime.config.Config;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.config.PgwConfig;
import pecan.runtime.config.SimConfig;
import pecan.runtime.live.SocketAddresses;
import pecan.runtime.sctp.SctpPorts;

/** A port that a node or the simulator binds, under a name such as {@code sgw.gtp-u}. */
record Port(String name, Transport transport, Endpoint endpoint) {
    enum Transport {
        TCP,
        UDP
    }

    static List<Port> of(NodeConfig node) {
        Config config = node.config();
        String name = node.name();
        Port gtpc = udp(name + ".gtp-c", node.address(), GtpcPdu.PORT);
        Port gtpPrime = udp(name + ".gtp-prime", node.address(), GtpPrimePdu.PORT);
        Port diameter = new Port(
                name + ".diameter",
                Transport.TCP,
                node.address().port(config.diameter().transport().port()));
        List<Port> ports = new ArrayList<>(
                switch (node.kind()) {
                    case HSS, PCRF, DRA -> List.of(diameter);
                    case IMS ->
                        List.of(
                                udp(name + ".sip", node.address(), Sip.PORT),
                                udp(name + ".sgi", node.address(), Gre.PORT));
                    case OCS_OFCS -> List.of(gtpPrime, diameter);
                    case PGW -> List.of(gtpc, gtpPrime, udp(name + ".gtp-u", node.address(), GtpuPdu.PORT));
                    case SGW ->
                        List.of(
                                gtpc,
                                gtpPrime,
                                udp(name + ".gtp-u", config.sgw().user(), GtpuPdu.PORT));
                    case MME -> List.of(gtpc, udp(name + ".s1", config.mme().s1(), SctpPorts.UDP_PORT));
                });
        if (node.kind() == NodeKind.PGW && config.pgw().sgi() == PgwConfig.SgiKind.UDP) {
            ports.add(udp(name + ".sgi", node.address(), Gre.PORT));
        }
        ports.add(admin(node));
        if (!node.admin().equals(node.loopbackAdmin())) {
            ports.add(new Port(name + ".loopback-admin", Transport.TCP, node.loopbackAdmin()));
        }
        return ports;
    }

    static Port admin(NodeConfig node) {
        return new Port(node.name() + ".admin", Transport.TCP, node.admin());
    }

    /** Those of the first eNB and of the PDN host. */
    static List<Port> of(SimConfig sim) {
        Ipv4Address enb = sim.enb(1);
        return List.of(
                udp("sim.s1", enb, SctpPorts.UDP_PORT),
                udp("sim.gtp-u", enb, GtpuPdu.PORT),
                udp("sim.sgi", sim.pdnHost(), Gre.PORT));
    }

    /** Binds it as a node would, and lets it go. Gives the system's words if that fails. */
    Optional<String> bindError() {
        try (NetworkChannel channel = transport == Transport.UDP
                ? DatagramChannel.open(StandardProtocolFamily.INET)
                : ServerSocketChannel.open(StandardProtocolFamily.INET)) {
            channel.setOption(StandardSocketOptions.SO_REUSEADDR, transport == Transport.TCP)
                    .bind(SocketAddresses.of(endpoint));
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public String toString() {
        return transport + " " + endpoint;
    }

    private static Port udp(String name, Ipv4Address address, int number) {
        return new Port(name, Transport.UDP, address.port(number));
    }
}
