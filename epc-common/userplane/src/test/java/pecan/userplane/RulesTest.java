package pecan.userplane;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static pecan.userplane.Packets.MTU;
import static pecan.userplane.Packets.PDN_HOST;
import static pecan.userplane.Packets.PGW;
import static pecan.userplane.Packets.POOLS;
import static pecan.userplane.Packets.SERVER;
import static pecan.userplane.Packets.SGW;
import static pecan.userplane.Packets.UE;
import static pecan.userplane.Packets.at;
import static pecan.userplane.Packets.gpdu;
import static pecan.userplane.Packets.gre;
import static pecan.userplane.Packets.route;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import javax.net.ssl.SNIHostName;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.protocols.identity.Teid;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.PortRange;
import pecan.protocols.ip.TcpSegment;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.config.ApplicationConfig;
import pecan.userplane.counters.DropReason;
import pecan.userplane.forwarding.Enforcement;
import pecan.userplane.forwarding.HoldLimits;
import pecan.userplane.forwarding.Sgi;

class RulesTest {
    private static final Teid DEFAULT = new Teid(1);
    private static final Teid DEDICATED = new Teid(2);
    private static final Ipv6Address UE_6 = Ipv6Address.parse("2001:db8:45:1::7");
    private static final Ipv6Address SERVER_6 = Ipv6Address.parse("2001:db8::1");
    private static final FlowFilter PORT_5000 =
            new FlowFilter(FlowDirection.BOTH, IpProtocol.UDP, null, PortRange.of(5000), null, null);

    private final VirtualGateway pgw = new VirtualGateway(
            PGW,
            new Sgi.Udp(POOLS, MTU, List.of(route("0.0.0.0/0", PDN_HOST), route("::/0", PDN_HOST))),
            HoldLimits.DEFAULT);
    private final VirtualGateway.Peer sgw = pgw.gtpuPeer(SGW);
    private final VirtualGateway.Peer host = pgw.host(PDN_HOST);
    private final Packets.Told told = new Packets.Told();

    @BeforeEach
    void aUeHasTwoBearers() {
        pgw.plane.addAnchor(DEFAULT, new UeAddress(UE, UE_6), at(SGW, 11), told);
        pgw.plane.addDedicated(DEDICATED, DEFAULT);
        pgw.plane.redirect(DEDICATED, at(SGW, 12));
    }

    @AfterEach
    void theTotalsBalance() {
        pgw.totals();
    }

    private static Enforcement.Rule rule(String name, FlowFilter flow, ApplicationConfig application, Teid bearer) {
        return new Enforcement.Rule(
                new Enforcement.Service(name, RatingGroup.DEFAULT, false, null),
                List.of(flow),
                application,
                FlowDirection.BOTH,
                null,
                bearer);
    }

    private void enforce(Enforcement.Rule first, BitRates bearerMbr) {
        Enforcement enforcement = new Enforcement(
                null,
                List.of(new Enforcement.Bearer(DEDICATED, bearerMbr, List.of(PORT_5000))),
                List.of(first, rule("rest", FlowFilter.ANY, null, DEFAULT)));
        pgw.plane.changePdn(DEFAULT, pdn -> pdn.enforce(enforcement));
    }

    /** The rule that takes a packet from the UE. */
    private String ruleOf(Octets packet) {
        sgw.send(gpdu(1, packet));
        pgw.counters(1);
        pgw.world.runFor(ofMillis(1));
        return told.uses.removeLast().service().rule();
    }

    private static Octets udp(IpAddress to, int port, Octets data) {
        return IpPacket.udp(to instanceof Ipv4Address ? UE : UE_6, 40_000, to, port, data)
                .encode();
    }

    private static Octets tcp(int uePort, int flags, Octets data) {
        return new TcpSegment(uePort, 443, 1, 1, flags, data).packet(UE, SERVER).encode();
    }

    private static Octets text(String ascii) {
        return Octets.wrap(ascii.getBytes(US_ASCII));
    }

    @ParameterizedTest
    @CsvSource({
        "UP, udp, 198.51.100.0/24, 5000-5001, 40000, wanted",
        "DOWN, udp, 198.51.100.0/24, 5000-5001, 40000, rest",
        "UP, tcp, 198.51.100.0/24, 5000-5001, 40000, rest",
        "UP, udp, 198.51.101.0/24, 5000-5001, 40000, rest",
        "UP, udp, ::/0, 5000-5001, 40000, rest",
        "UP, udp, 198.51.100.7, 5001-5002, 40000, rest",
        "UP, udp, 198.51.100.7, 5000, 40001, rest"
    })
    void everyPartOfAFilterCounts(
            FlowDirection way, String protocol, String remote, String ports, int uePort, String taker) {
        enforce(
                rule(
                        "wanted",
                        new FlowFilter(
                                way,
                                IpProtocol.parse(protocol),
                                IpPrefix.parse(remote),
                                PortRange.parse(ports),
                                PortRange.of(uePort),
                                null),
                        null,
                        DEFAULT),
                null);

        assertThat(ruleOf(udp(SERVER, 5000, Octets.EMPTY))).isEqualTo(taker);
    }

    @Test
    void ipv4FragmentsFollowTheirFirst() {
        enforce(rule("wanted", PORT_5000, null, DEFAULT), null);

        assertThat(Stream.of(
                                fragment(1, 0, 5000),
                                fragment(2, 0, 5001),
                                fragment(1, 8, 5001),
                                fragment(2, 8, 5000),
                                fragment(3, 8, 5000))
                        .map(this::ruleOf))
                .containsExactly("wanted", "rest", "wanted", "rest", "rest");
    }

    /** What would be the port, were it a first fragment, is given too. */
    private static Octets fragment(int identification, int offset, int port) {
        OctetWriter out = new OctetWriter()
                .octets(udp(SERVER, port, Octets.zeros(56)))
                .set(4, 2, identification)
                .set(6, 2, 0x2000 | offset)
                .set(10, 2, 0);
        return out.set(10, 2, IpPacket.checksum(out.toOctets().slice(0, 20))).toOctets();
    }

    @Test
    void ipv6FragmentsFollowTheirFirstBehindOtherHeaders() {
        enforce(rule("wanted", PORT_5000, null, DEFAULT), null);

        assertThat(Stream.of(fragment6(1, 0), fragment6(1, 64), fragment6(2, 64))
                        .map(this::ruleOf))
                .containsExactly("wanted", "wanted", "rest");
    }

    private static Octets fragment6(int identification, int offset) {
        OctetWriter rest = new OctetWriter()
                .u8(44)
                .u8(0)
                .zeros(6)
                .u8(17)
                .u8(0)
                .u16(offset | 1)
                .i32(identification);
        return new IpPacket(
                        UE_6,
                        SERVER_6,
                        new IpProtocol(0),
                        rest.u16(40_000).u16(5000).zeros(60).toOctets())
                .encode();
    }

    @Test
    void aDedicatedBearerTakesOnlyItsOwnUplinkAndIsHeldToItsMbr() {
        enforce(rule("voice", PORT_5000, null, DEDICATED), BitRates.eachWay(BitRate.kbps(80)));
        Octets down = IpPacket.udp(SERVER, 5000, UE, 40_000, Octets.zeros(972)).encode();

        sgw.send(
                gpdu(2, udp(SERVER, 5001, Octets.EMPTY)),
                gpdu(2, udp(SERVER, 5000, Octets.EMPTY)),
                gpdu(1, udp(SERVER, 5000, Octets.EMPTY)));
        host.send(gre(down), gre(down), gre(down));

        assertThat(host.received()).hasSize(2);
        assertThat(sgw.received()).containsOnly(gpdu(12, down));
        assertThat(pgw.totals().drops()).containsOnlyKeys(DropReason.WRONG_BEARER, DropReason.BEARER_MBR);
        assertThat(List.of(
                        pgw.counters(1).uplink().packets(),
                        pgw.counters(2).uplink().packets()))
                .containsOnly(1L);
    }

    @ParameterizedTest
    @CsvSource({"video.example.org, app", "EXAMPLE.org, app", "badexample.org, rest", "example.org.test, rest"})
    void theJdksClientHelloIsKnownByItsServerName(String name, String taker)
            throws GeneralSecurityException, IOException {
        enforce(rule("app", FlowFilter.ANY, new ApplicationConfig(false, List.of("example.org")), DEFAULT), null);

        assertThat(ruleOf(tcp(1, TcpSegment.ACK, clientHello(name)))).isEqualTo(taker);
        assertThat(ruleOf(tcp(1, TcpSegment.ACK, Octets.zeros(10))))
                .as("its later packets")
                .isEqualTo(taker);
        assertThat(ruleOf(tcp(2, TcpSegment.ACK, Octets.zeros(10))))
                .as("another connection")
                .isEqualTo("rest");
        assertThat(ruleOf(tcp(1, TcpSegment.SYN, Octets.EMPTY)))
                .as("a new one on its ports")
                .isEqualTo("rest");
    }

    private static Octets clientHello(String name) throws GeneralSecurityException, IOException {
        SSLEngine client = SSLContext.getDefault().createSSLEngine();
        SSLParameters parameters = client.getSSLParameters();
        parameters.setServerNames(List.of(new SNIHostName(name)));
        client.setSSLParameters(parameters);
        client.setUseClientMode(true);
        ByteBuffer out = ByteBuffer.allocate(client.getSession().getPacketBufferSize());
        client.wrap(ByteBuffer.allocate(0), out);
        return Octets.wrap(Arrays.copyOf(out.array(), out.position()));
    }

    @Test
    void httpIsKnownByItsHostAndBitTorrentByItsHandshake() {
        enforce(rule("app", FlowFilter.ANY, new ApplicationConfig(true, List.of("example.org")), DEFAULT), null);
        Octets handshake = text("\u0013BitTorrent protocol").concat(Octets.zeros(48));

        assertThat(Stream.of(
                                tcp(
                                        1,
                                        TcpSegment.ACK,
                                        text("POST /a HTTP/1.1\r\nAccept: */*\r\nhost:  www.example.org:8080\r\n\r\n")),
                                tcp(2, TcpSegment.ACK, text("GET /example.org HTTP/1.1\r\nHost: example.com\r\n\r\n")),
                                tcp(3, TcpSegment.ACK, handshake),
                                udp(SERVER_6, 6881, Octets.zeros(20).concat(handshake)),
                                udp(SERVER, 6881, Octets.zeros(88)))
                        .map(this::ruleOf))
                .containsExactly("app", "rest", "app", "app", "rest");
    }

    @Test
    void cutOrDamagedFirstPacketsAreOnlyPackets() throws GeneralSecurityException, IOException {
        enforce(rule("app", FlowFilter.ANY, new ApplicationConfig(true, List.of("example.org")), DEFAULT), null);
        SplittableRandom random = new SplittableRandom(1);
        int sent = 0;
        for (Octets first : List.of(clientHello("example.org"), text("GET / HTTP/1.1\r\nHost: example.org\r\n\r\n"))) {
            for (int length = 1; length <= first.length(); length++) {
                byte[] damaged = first.slice(0, length).toArray();
                damaged[random.nextInt(length)] = (byte) random.nextInt();
                sgw.send(
                        gpdu(1, tcp(++sent, TcpSegment.ACK, first.slice(0, length))),
                        gpdu(1, tcp(++sent, TcpSegment.ACK, Octets.wrap(damaged))));
            }
        }

        assertThat(host.received()).hasSize(sent);
    }
}
