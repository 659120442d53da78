package pecan.userplane;

import static org.assertj.core.api.Assertions.assertThat;
import static pecan.userplane.Packets.GATEWAY;
import static pecan.userplane.Packets.MTU;
import static pecan.userplane.Packets.OTHER_UE;
import static pecan.userplane.Packets.PDN_HOST;
import static pecan.userplane.Packets.PGW;
import static pecan.userplane.Packets.POOLS;
import static pecan.userplane.Packets.SERVER;
import static pecan.userplane.Packets.SGW;
import static pecan.userplane.Packets.UE;
import static pecan.userplane.Packets.assertAnswersPing;
import static pecan.userplane.Packets.at;
import static pecan.userplane.Packets.endMarker;
import static pecan.userplane.Packets.gpdu;
import static pecan.userplane.Packets.gre;
import static pecan.userplane.Packets.ping;
import static pecan.userplane.Packets.route;
import static pecan.userplane.Packets.udp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.protocols.gtpu.ErrorIndication;
import pecan.protocols.gtpu.ExtensionHeader;
import pecan.protocols.gtpu.GtpuEchoRequest;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.identity.Teid;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.runtime.capture.PcapngWriter;
import pecan.testing.Tshark;
import pecan.userplane.counters.DropReason;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.counters.Volume;
import pecan.userplane.forwarding.HoldLimits;
import pecan.userplane.forwarding.Sgi;

class AnchorTest {
    private static final Endpoint CALL_SERVER = Endpoint.parse("127.77.0.21:4754");

    private final VirtualGateway pgw = new VirtualGateway(
            PGW,
            new Sgi.Udp(
                    POOLS, MTU, List.of(route("198.51.100.0/24", PDN_HOST), route("198.51.100.128/25", CALL_SERVER))),
            HoldLimits.DEFAULT);
    private final VirtualGateway.Peer sgw = pgw.gtpuPeer(SGW);
    private final VirtualGateway.Peer host = pgw.host(PDN_HOST);

    @BeforeEach
    void twoUesHaveBearers() {
        Packets.anchor(pgw.plane, 1, UE, at(SGW, 11));
        Packets.anchor(pgw.plane, 2, OTHER_UE, at(SGW, 12));
    }

    @AfterEach
    void theTotalsBalance() {
        pgw.totals();
    }

    @Test
    void carriesBothWaysAndGivesItsFinalCounts() {
        Octets up = udp(UE, SERVER, 100, 1);
        Octets down = udp(SERVER, UE, 300, 2);
        sgw.send(gpdu(1, up), gpdu(1, ExtensionHeader.PDCP_PDU_NUMBER, up), gpdu(1, 0x21, up));
        host.send(gre(down), Octets.parse("200008000000002a").concat(down));
        assertThat(host.received()).containsExactly(gre(up), gre(up), gre(up));
        assertThat(sgw.received()).containsExactly(gpdu(11, down), gpdu(11, down));
        assertThat(pgw.world.await(pgw.plane.remove(new Teid(1))))
                .isEqualTo(new TunnelCounters(Volume.ZERO, new Volume(3, 300), new Volume(2, 600)));

        host.send(gre(down));
        assertThat(pgw.totals().drops()).isEqualTo(Map.of(DropReason.NO_SESSION, new Volume(1, 300)));
    }

    @Test
    void theLongestPrefixWins() {
        VirtualGateway.Peer callServer = pgw.host(CALL_SERVER);
        Octets call = udp(UE, Ipv4Address.parse("198.51.100.200"), 100, 1);
        sgw.send(
                gpdu(1, call),
                gpdu(1, udp(UE, Ipv4Address.parse("203.0.113.1"), 60, 2)),
                gpdu(1, udp(UE, UE.plus(99), 70, 3)));
        assertThat(callServer.received()).containsExactly(gre(call));
        assertThat(host.received()).isEmpty();
        assertThat(pgw.totals().drops())
                .isEqualTo(Map.of(DropReason.NO_ROUTE, new Volume(1, 60), DropReason.NO_SESSION, new Volume(1, 70)));
    }

    /** The bursts are 100 ms of each rate: 1,000 and 2,000 bytes. */
    @Test
    void eachDirectionIsHeldToItsOwnLimitAndNoOtherUeIs() {
        Packets.passAll(pgw.plane, 1, new BitRates(BitRate.kbps(80), BitRate.kbps(160)));
        sgw.send(Collections.nCopies(30, gpdu(1, udp(UE, SERVER, 101, 1))).toArray(Octets[]::new));
        sgw.send(Collections.nCopies(30, gpdu(2, udp(OTHER_UE, SERVER, 101, 1))).toArray(Octets[]::new));
        assertThat(pgw.counters(1).uplink().packets()).isBetween(10L, 20L);
        assertThat(pgw.counters(2).uplink().packets()).isEqualTo(30);

        host.send(Collections.nCopies(60, gre(udp(SERVER, UE, 101, 1))).toArray(Octets[]::new));
        assertThat(pgw.counters(1).downlink().packets()).isBetween(20L, 40L);
        assertThat(pgw.totals().dropped(DropReason.APN_AMBR).packets())
                .isEqualTo(90 - pgw.counters(1).forwarded().packets());
    }

    @Test
    void theAlarmRingsOnceWhenBothDirectionsTogetherReachItsVolume() {
        AtomicInteger rings = new AtomicInteger();
        sgw.send(gpdu(1, udp(UE, SERVER, 100, 1)));
        pgw.plane.whenForwarded(new Teid(1), 300, rings::incrementAndGet);
        sgw.send(gpdu(1, udp(UE, SERVER, 100, 1)));
        assertThat(rings).hasValue(0);
        host.send(gre(udp(SERVER, UE, 100, 1)), gre(udp(SERVER, UE, 100, 1)));
        assertThat(rings).hasValue(1);
    }

    @Test
    void aUeCannotSendInAnothersName() {
        sgw.send(gpdu(1, udp(OTHER_UE, SERVER, 100, 1)));
        assertThat(host.received()).isEmpty();
        assertThat(pgw.totals().drops()).isEqualTo(Map.of(DropReason.SPOOFED_SOURCE, new Volume(1, 100)));
        assertThat(pgw.counters(1).forwarded()).isEqualTo(Volume.ZERO);
    }

    @Test
    void uesReachEachOtherAndBothBearersCount() {
        Octets packet = udp(UE, OTHER_UE, 100, 1);
        sgw.send(gpdu(1, packet));
        assertThat(sgw.received()).containsExactly(gpdu(12, packet));
        assertThat(List.of(pgw.counters(1).uplink(), pgw.counters(2).downlink()))
                .containsOnly(new Volume(1, 100));
        assertThat(pgw.totals().forwarded()).isEqualTo(new Volume(2, 200));
    }

    @Test
    void theGatewayAnswersPingFromEitherSide() {
        sgw.send(gpdu(1, ping(UE, GATEWAY)));
        host.send(gre(ping(SERVER, GATEWAY)));
        assertAnswersPing(GtpuPdu.decode(sgw.received().getFirst()).payload(), UE);
        Octets reply = host.received().getFirst();
        assertAnswersPing(reply.slice(4, reply.length()), SERVER);
        assertThat(pgw.counters(1)).isEqualTo(new TunnelCounters(Volume.ZERO, new Volume(1, 33), new Volume(1, 33)));
    }

    @Test
    void theMtuBindsHostsButNotDevicesThatIgnoreIt() {
        Octets up = udp(UE, SERVER, MTU + 1, 1);
        Octets down = udp(SERVER, UE, MTU + 1, 2);
        sgw.send(gpdu(1, up));
        assertThat(host.received()).containsExactly(gre(up));

        host.send(gre(down));
        assertThat(host.received())
                .singleElement()
                .asString()
                .matches("00000800.{40}0304....000005dc" + down.slice(0, 28));
        assertThat(pgw.totals().drops()).isEqualTo(Map.of(DropReason.TOO_BIG, new Volume(1, MTU + 1)));
    }

    @Test
    void theDownlinkMovesToANewSgw() {
        VirtualGateway.Peer newSgw = pgw.gtpuPeer(SGW.plus(10));
        Octets down = udp(SERVER, UE, 100, 1);
        pgw.plane.redirect(new Teid(1), at(SGW.plus(10), 21), true);
        host.send(gre(down));
        assertThat(sgw.received()).containsExactly(endMarker(11));
        assertThat(newSgw.received()).containsExactly(gpdu(21, down));
    }

    @Test
    void removingAnOldAnchorLeavesItsAddressWithTheNewOne() {
        Octets down = udp(SERVER, UE, 100, 1);
        Packets.anchor(pgw.plane, 3, UE, at(SGW, 13));
        pgw.plane.remove(new Teid(1));
        host.send(gre(down));
        assertThat(sgw.received()).containsExactly(gpdu(13, down));
    }

    @Test
    void everyTruncationIsMalformed() {
        Octets packet = udp(UE, SERVER, 40, 1);
        Octets up = gpdu(1, ExtensionHeader.PDCP_PDU_NUMBER, packet);
        Octets down = gre(udp(SERVER, UE, 40, 1));
        IntStream.range(0, up.length()).forEach(length -> sgw.send(up.slice(0, length)));
        IntStream.range(0, packet.length()).forEach(length -> sgw.send(gpdu(1, packet.slice(0, length))));
        IntStream.range(0, down.length()).forEach(length -> host.send(down.slice(0, length)));
        assertThat(pgw.totals().dropped(DropReason.MALFORMED).packets())
                .isEqualTo(up.length() + packet.length() + down.length());
    }

    @ParameterizedTest
    @CsvSource({
        "50ff000000000001, MALFORMED", // version 2
        "32ff000000000001, MALFORMED", // no room for the sequence number
        "34ff000400000001000000c0, MALFORMED", // no room for the extension
        "34ff000800000001000000c000000000, MALFORMED", // an extension of no length
        "34ff000800000001000000c0ff000000, MALFORMED", // an extension longer than the message
        "30ff001400000001450000140000000040110000" + "0a2d0002c6336407, MALFORMED", // a wrong IP checksum
        "30ff0014000000016000000000000000000000000000000000000000, MALFORMED", // half an IPv6 header
        "30ff0014000000015000000000000000000000000000000000000000, NOT_IP",
        "34ff0008000000010000008f01000000, UNSUPPORTED_EXTENSION"
    })
    void namesWhatIsWrong(String datagram, DropReason reason) {
        sgw.send(Octets.parse(datagram));
        assertThat(pgw.totals().drops()).containsOnlyKeys(reason);
    }

    @Test
    void damagedPacketsNeverUpsetTheBalance() {
        SplittableRandom random = new SplittableRandom(1);
        pgw.plane.addRelay(new Teid(3), null);
        List<Octets> samples = List.of(
                gpdu(1, ExtensionHeader.PDCP_PDU_NUMBER, udp(UE, OTHER_UE, 32, 1)),
                gpdu(1, ping(UE, GATEWAY)),
                gpdu(3, udp(UE, SERVER, 32, 1)),
                endMarker(3),
                new ErrorIndication(at(SGW, 11), 2152).encode(),
                gre(ping(SERVER, GATEWAY)));
        for (int round = 0; round < 10_000; round++) {
            byte[] bytes = samples.get(random.nextInt(samples.size())).toArray();
            VirtualGateway.Peer sender = bytes[0] == 0 ? host : sgw;
            for (int flips = random.nextInt(4); flips > 0; flips--) {
                bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            }
            sender.send(Octets.wrap(bytes));
        }
        assertThat(pgw.totals().drops())
                .containsKeys(DropReason.MALFORMED, DropReason.UNKNOWN_TUNNEL, DropReason.BUFFER_FULL);
    }

    @Test
    void tsharkReadsAllThatTheGatewaySends(@TempDir Path folder) throws IOException {
        sgw.send(
                gpdu(1, udp(UE, SERVER, 100, 1)),
                gpdu(1, ping(UE, GATEWAY)),
                new GtpuEchoRequest(4).encode(),
                gpdu(99, udp(UE, SERVER, 100, 1)),
                gpdu(1, 0x8f, udp(UE, SERVER, 100, 1)));
        host.send(gre(udp(SERVER, UE, 100, 2)), gre(udp(SERVER, UE, MTU + 1, 3)));
        pgw.plane.redirect(new Teid(1), null, true);
        pgw.plane.echo(SGW);
        Path capture = folder.resolve("gateway.pcapng");
        try (PcapngWriter writer = new PcapngWriter(Files.newOutputStream(capture))) {
            pgw.frames.stream()
                    .filter(frame -> frame.from().address().equals(PGW))
                    .forEach(writer::write);
        }

        List<Tshark.Packet> packets = Tshark.read(capture, "-o", "ip.check_checksum:TRUE");
        assertThat(packets).flatMap(Tshark.Packet::complaints).isEmpty();
        assertThat(packets)
                .flatMap(packet -> packet.values("gtp.message"))
                .containsExactly("0xff", "0x02", "0x1a", "0x1f", "0xff", "0xfe", "0x01");
        assertThat(packets).flatMap(packet -> packet.values("gre.proto")).containsExactly("0x0800", "0x0800");
        assertThat(packets).flatMap(packet -> packet.values("icmp.type")).containsExactly("0", "3");
        assertThat(packets).flatMap(packet -> packet.values("icmp.mtu")).containsExactly("1500");
    }
}
