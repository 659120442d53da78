package pecan.userplane;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.gtpu.EndMarker;
import pecan.protocols.gtpu.ExtensionHeader;
import pecan.protocols.gtpu.GPdu;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.step.Step;
import pecan.userplane.forwarding.Enforcement;
import pecan.userplane.forwarding.PdnEvents;
import pecan.userplane.forwarding.Sgi;

/** The addresses and packets that the tests share. */
final class Packets {
    static final Ipv4Address ENB = Ipv4Address.parse("127.77.1.1");
    static final Ipv4Address OTHER_ENB = Ipv4Address.parse("127.77.1.2");
    static final Ipv4Address SGW = Ipv4Address.parse("127.77.0.3");
    static final Ipv4Address PGW = Ipv4Address.parse("127.77.0.4");
    static final Endpoint PDN_HOST = Endpoint.parse("127.77.0.20:4754");
    static final Ipv4Address GATEWAY = Ipv4Address.parse("10.45.0.1");
    static final Ipv4Address UE = Ipv4Address.parse("10.45.0.2");
    static final Ipv4Address OTHER_UE = Ipv4Address.parse("10.45.0.3");
    static final Ipv4Address SERVER = Ipv4Address.parse("198.51.100.7");
    static final List<Sgi.Pool> POOLS = List.of(new Sgi.Pool(Ipv4Prefix.parse("10.45.0.0/16"), GATEWAY));
    static final int MTU = 1500;
    static final int PORT = 40_000;
    static final Events IGNORED = new Events() {};

    private static final Octets GRE = Octets.parse("00000800");

    private Packets() {}

    /** A connection whose one rule passes everything. */
    static Step<Void> anchor(UserPlane plane, int teid, Ipv4Address ue, TunnelEndpoint downlink) {
        plane.addAnchor(new Teid(teid), UeAddress.of(ue), downlink, new Told());
        return passAll(plane, teid, null);
    }

    static Step<Void> passAll(UserPlane plane, int teid, BitRates ambr) {
        Enforcement.Rule all = new Enforcement.Rule(
                new Enforcement.Service("", RatingGroup.DEFAULT, false, null),
                List.of(FlowFilter.ANY),
                null,
                FlowDirection.BOTH,
                null,
                new Teid(teid));
        return plane.changePdn(new Teid(teid), pdn -> pdn.enforce(new Enforcement(ambr, List.of(), List.of(all))));
    }

    /** What the engine has told of a connection. */
    static final class Told implements PdnEvents {
        final List<Use> uses = new ArrayList<>();
        final List<Octets> packets = new ArrayList<>();

        @Override
        public void used(List<Use> more) {
            uses.addAll(more);
        }

        @Override
        public void addressed(Octets packet) {
            packets.add(packet);
        }
    }

    static Sgi.Route route(String prefix, Endpoint via) {
        return new Sgi.Route(IpPrefix.parse(prefix), via);
    }

    static TunnelEndpoint at(Ipv4Address address, int teid) {
        return new TunnelEndpoint(address, new Teid(teid));
    }

    /** A UDP packet of this whole length that ends with its number. */
    static Octets udp(Ipv4Address from, Ipv4Address to, int length, int number) {
        Octets data =
                new OctetWriter().octets(Octets.zeros(length - 32)).i32(number).toOctets();
        return IpPacket.udp(from.port(PORT), to.port(PORT), data).encode();
    }

    static Octets ping(Ipv4Address from, Ipv4Address to) {
        OctetWriter message = new OctetWriter().u16(0x0800).u16(0).u16(7).u16(1).octets(Octets.parse("0102030405"));
        message.set(2, 2, IpPacket.checksum(message.toOctets()));
        return new IpPacket(from, to, IpProtocol.ICMP, message.toOctets()).encode();
    }

    static Octets gpdu(int teid, Octets packet) {
        return new GPdu(new Teid(teid), packet).encode();
    }

    static Octets gpdu(int teid, int extensionType, Octets packet) {
        List<ExtensionHeader> extensions = List.of(new ExtensionHeader(extensionType, Octets.of(0, 9)));
        return GtpuPdu.of(GtpuPdu.G_PDU, new Teid(teid), 5, extensions, packet).encode();
    }

    static Octets endMarker(int teid) {
        return new EndMarker(new Teid(teid)).encode();
    }

    static Octets gre(Octets packet) {
        return GRE.concat(packet);
    }

    static void assertAnswersPing(Octets packet, Ipv4Address pinger) {
        IpPacket reply = IpPacket.decode(packet);
        assertThat(List.of(reply.source(), reply.destination())).containsExactly(GATEWAY, pinger);
        assertThat(IpPacket.checksum(packet.slice(0, IpPacket.IPV4_HEADER_LENGTH)))
                .isZero();
        assertThat(IpPacket.checksum(reply.payload())).isZero();
        assertThat(reply.payload().toString()).matches("0000....000700010102030405");
    }
}
