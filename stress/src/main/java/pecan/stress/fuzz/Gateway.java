package pecan.stress.fuzz;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpu.EndMarker;
import pecan.protocols.gtpu.GPdu;
import pecan.protocols.gtpu.GtpuEchoRequest;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Gre;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.Ipv6Prefix;
import pecan.protocols.ip.NeighbourDiscovery;
import pecan.protocols.ip.PortRange;
import pecan.protocols.ip.TcpSegment;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.config.ApplicationConfig;
import pecan.runtime.virtual.VirtualWorld;
import pecan.userplane.counters.Totals;
import pecan.userplane.forwarding.ControlPath;
import pecan.userplane.forwarding.Enforcement;
import pecan.userplane.forwarding.Forwarder;
import pecan.userplane.forwarding.GreHeader;
import pecan.userplane.forwarding.HoldLimits;
import pecan.userplane.forwarding.Pdn;
import pecan.userplane.forwarding.PdnEvents;
import pecan.userplane.forwarding.Sgi;
import pecan.userplane.forwarding.SgiLink;
import pecan.userplane.forwarding.Siblings;
import pecan.userplane.port.DatagramPort;
import pecan.userplane.port.DatagramSink;
import pecan.userplane.port.Receipt;

/**
 * One forwarder that is both gateways: two PDN connections with filters, application detection and a portal, and two
 * relays. Each buffer ends with its packet, so that a read past the end throws. Every packet must be accounted for.
 */
final class Gateway implements DatagramSink, ControlPath, PdnEvents {
    private static final Ipv4Address ADDRESS = Ipv4Address.parse("10.45.0.1");
    private static final Ipv6Address ADDRESS_6 = Ipv6Address.parse("fd00:45::1");
    private static final Ipv4Address UE = Ipv4Address.parse("10.45.0.2");
    private static final Ipv6Address UE_6 = Ipv6Address.parse("fd00:45:0:1::2");
    private static final Ipv4Address OTHER_UE = Ipv4Address.parse("10.45.0.3");
    private static final Ipv4Address SERVER = Ipv4Address.parse("198.51.100.7");
    private static final Ipv6Address SERVER_6 = Ipv6Address.parse("2001:db8::7");
    private static final TunnelEndpoint NEXT = new TunnelEndpoint(SERVER, new Teid(99));
    private static final int MTU = 200;
    private static final Sgi.Udp SGI = new Sgi.Udp(
            List.of(
                    new Sgi.Pool(Ipv4Prefix.parse("10.45.0.0/16"), ADDRESS),
                    new Sgi.Pool(Ipv6Prefix.parse("fd00:45::/48"), ADDRESS_6)),
            MTU,
            List.of(
                    new Sgi.Route(Ipv4Prefix.parse("198.0.0.0/8"), SERVER.port(Gre.PORT)),
                    new Sgi.Route(Ipv6Prefix.parse("2001:db8::/32"), SERVER.port(Gre.PORT))));

    private static final Teid DEFAULT = new Teid(1);
    private static final Teid DEDICATED = new Teid(2);
    private static final Teid OUT_OF_CREDIT = new Teid(3);
    private static final Teid RELAY = new Teid(4);
    private static final Teid HOLDING = new Teid(5);

    private static final List<FlowFilter> VOICE = List.of(new FlowFilter(
            FlowDirection.BOTH, IpProtocol.UDP, Ipv4Prefix.parse("198.51.100.0/24"), PortRange.of(5060), null, null));
    private static final Enforcement RULES = new Enforcement(
            null,
            List.of(new Enforcement.Bearer(DEDICATED, null, VOICE)),
            List.of(
                    rule("voice", false, VOICE, null, DEDICATED),
                    rule(
                            "application",
                            false,
                            List.of(FlowFilter.ANY),
                            new ApplicationConfig(true, List.of("example.org")),
                            DEFAULT),
                    rule("rest", false, List.of(FlowFilter.ANY), null, DEFAULT)));
    private static final Enforcement PREPAID = new Enforcement(
            null, List.of(), List.of(rule("prepaid", true, List.of(FlowFilter.ANY), null, OUT_OF_CREDIT)));

    private static final int GTPU = 0;
    private static final int GRE = 1;
    private static final int OFFLOADED = 2;
    private static final int DOWNLINK = 3;

    /** The kinds from here on are uplink, each in the tunnel with the next TEID. */
    private static final int UPLINK = 4;

    private static final int KINDS = 9;

    private final VirtualWorld world = new VirtualWorld(1);
    private final Forwarder forwarder = new Forwarder(
            world.newEnvironment("gateway"),
            this,
            new HoldLimits(4, 4096),
            this,
            SgiLink.over(SGI, this),
            Siblings.NONE);

    private Gateway() {
        forwarder.addAnchor(DEFAULT, new UeAddress(UE, UE_6), NEXT, this);
        forwarder.addDedicated(DEDICATED, DEFAULT);
        forwarder.redirect(DEDICATED, NEXT, false);
        forwarder.pdn(DEFAULT).enforce(RULES);
        forwarder.addAnchor(OUT_OF_CREDIT, UeAddress.of(OTHER_UE), NEXT, this);
        forwarder.pdn(OUT_OF_CREDIT).enforce(PREPAID);
        forwarder.pdn(OUT_OF_CREDIT).grant(RatingGroup.DEFAULT, new Pdn.Credit(0, 0, true), () -> {});
        forwarder.addRelay(RELAY, NEXT);
        forwarder.addRelay(HOLDING, null);
    }

    private static Enforcement.Rule rule(
            String name, boolean online, List<FlowFilter> flows, @Nullable ApplicationConfig application, Teid bearer) {
        return new Enforcement.Rule(
                new Enforcement.Service(name, RatingGroup.DEFAULT, online, null),
                flows,
                application,
                FlowDirection.BOTH,
                null,
                bearer);
    }

    static List<Parser> parsers() {
        return List.of(
                new Parser("forwarding", input -> new Gateway().play(input), Gateway::samples),
                new Parser("joining", Offloads::joinAndSplit, Offloads::samples));
    }

    private static List<Octets> samples() {
        Octets hello = Octets.parse("1603010050" + "0100004c0303" + "00".repeat(32) + "00" + "00021301" + "0100"
                        + "0018" + "000a0000" + "00000010000e00000b")
                .concat(Parser.utf8("example.org"));
        Octets get = Parser.utf8("GET / HTTP/1.1\r\nHost: www.example.org\r\n\r\n");
        Octets torrent = Octets.zeros(20).concat(Parser.utf8("\023BitTorrent protocol"));
        Octets voice = IpPacket.udp(UE, 5060, SERVER, 5060, Octets.zeros(8)).encode();
        Octets large = IpPacket.udp(SERVER, 1, UE, 1, Octets.zeros(MTU)).encode();
        Octets fragment = Octets.parse("1100000100000007" + "0001000100100000");
        return Stream.of(
                        up(DEFAULT, new TcpSegment(1, 443, 1, 1, TcpSegment.ACK, hello).packet(UE, SERVER)),
                        up(DEFAULT, new TcpSegment(1, 80, 1, 1, TcpSegment.ACK, get).packet(UE_6, SERVER_6)),
                        up(DEFAULT, IpPacket.udp(UE, 1, OTHER_UE, 6881, torrent)),
                        up(DEFAULT, IpPacket.icmp(UE, ADDRESS, 8, Octets.zeros(8))),
                        up(DEFAULT, IpPacket.icmp(UE_6, ADDRESS_6, 128, Octets.zeros(8))),
                        up(DEFAULT, NeighbourDiscovery.routerSolicitation(2)),
                        up(DEFAULT, NeighbourDiscovery.routerAdvertisement(UE_6.link(), MTU, List.of(SERVER_6))),
                        up(DEFAULT, new IpPacket(UE_6, SERVER_6, new IpProtocol(44), fragment)),
                        up(OUT_OF_CREDIT, new TcpSegment(1, 80, 1, 1, TcpSegment.ACK, get).packet(OTHER_UE, SERVER)),
                        new Move(GTPU, new GPdu(DEDICATED, voice).encode()),
                        new Move(GTPU, new GPdu(HOLDING, voice).encode()),
                        new Move(GTPU, Octets.parse("34ff000c00000004" + "000000c0" + "01000100" + "01020304")),
                        new Move(GTPU, new EndMarker(RELAY).encode()),
                        new Move(GTPU, new GtpuEchoRequest(1).encode()),
                        new Move(GRE, Octets.parse("00000800").concat(large)),
                        new Move(
                                OFFLOADED,
                                Octets.parse("0105" + "1c00" + "4000" + "1400" + "0600")
                                        .concat(large)),
                        new Move(
                                DOWNLINK,
                                IpPacket.udp(SERVER_6, 1, UE_6, 1, Octets.zeros(1300))
                                        .encode()))
                .map(move -> Move.encode(move, move))
                .toList();
    }

    private static Move up(Teid tunnel, IpPacket packet) {
        return new Move(UPLINK + tunnel.value() - 1, packet.encode());
    }

    private Object play(Octets input) {
        Move.listIn(input).forEach(this::make);
        forwarder.redirect(HOLDING, NEXT, false);
        forwarder.flush();
        world.runFor(Duration.ZERO);
        Totals totals = forwarder.totals();
        if (!totals.isBalanced()) {
            throw new AssertionError("a packet is not accounted for: " + totals);
        }
        return totals;
    }

    private void make(Move move) {
        Octets data = move.data();
        int kind = move.kind() % KINDS;
        switch (kind) {
            case GTPU -> fromGtpu(data);
            case GRE -> forwarder.fromGre(Offloads.lend(data), DatagramPort.HEADROOM, data.length());
            case OFFLOADED -> Offloads.split(data, forwarder::fromSgi);
            case DOWNLINK ->
                forwarder.fromSgi(Offloads.lend(Offloads.sound(data)), DatagramPort.HEADROOM, data.length());
            default -> fromGtpu(new GPdu(new Teid(1 + kind - UPLINK), Offloads.sound(data)).encode());
        }
    }

    private void fromGtpu(Octets datagram) {
        forwarder.fromGtpu(
                SERVER.bits(), GtpuPdu.PORT, Offloads.lend(datagram), DatagramPort.HEADROOM, datagram.length());
    }

    /** What leaves must be sound to the codecs, which share no code with the fast path. */
    @Override
    public void send(
            int address, int port, int dscp, ByteBuffer buffer, int at, int length, Receipt receipt, int amount) {
        Octets datagram = Octets.copyOf(buffer, at, length);
        try {
            if (port == GtpuPdu.PORT) {
                GtpuPdu.decode(datagram);
            } else {
                IpPacket.decode(datagram.slice(GreHeader.SHORTEST, length));
            }
        } catch (MalformedException e) {
            throw new AssertionError("we have sent " + datagram, e);
        }
        receipt.sent(amount);
    }

    @Override
    public void flush() {}

    /** Reads it as the P-GW, the UE and the portal would. */
    @Override
    public void addressed(Octets octets) {
        try {
            IpPacket packet = IpPacket.decode(octets);
            if (packet.protocol().equals(IpProtocol.TCP)) {
                TcpSegment reply = TcpSegment.decode(packet.payload()).reply(0, 0, Octets.EMPTY);
                forwarder.say(
                        DEFAULT,
                        reply.packet(packet.destination(), packet.source()).encode());
            }
            NeighbourDiscovery.reachabilityAnswer(packet).ifPresent(answer -> forwarder.say(DEFAULT, answer.encode()));
            NeighbourDiscovery.advertisedPrefix(packet);
        } catch (MalformedException _) {
            // They drop it, and the packets after it go on.
        }
    }

    @Override
    public void used(List<Use> uses) {}

    @Override
    public void signalling(Endpoint from, Octets message) {}

    @Override
    public void unknownTunnel(Endpoint from, Teid teid) {}

    @Override
    public void unsupportedExtension(Endpoint from) {}

    @Override
    public void endMarkerSent(TunnelEndpoint to) {}

    @Override
    public void holding(Teid local) {}
}
