package pecan.userplane;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static pecan.userplane.Packets.IGNORED;
import static pecan.userplane.Packets.MTU;
import static pecan.userplane.Packets.OTHER_ENB;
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
import static pecan.userplane.Packets.udp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.identity.Teid;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Gre;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.live.LiveEnvironment;
import pecan.runtime.step.Step;
import pecan.userplane.counters.DropReason;
import pecan.userplane.counters.Snapshot;
import pecan.userplane.counters.Totals;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.counters.Volume;
import pecan.userplane.forwarding.Enforcement;
import pecan.userplane.forwarding.HoldLimits;
import pecan.userplane.forwarding.Pdn;
import pecan.userplane.forwarding.Sgi;
import pecan.userplane.linux.Linux;
import pecan.userplane.port.DatagramPort;
import pecan.userplane.port.PortGroup;
import pecan.userplane.port.Steering;

/** Gateways with several workers, on real loopback sockets. The peers' trains mix all lanes, so many packets stray. */
class WorkersTest {
    private static final UserPlane.Settings THREE = new UserPlane.Settings(PacketIo.LINUX, 3, HoldLimits.DEFAULT);
    private static final Endpoint PGW_GTPU = PGW.port(GtpuPdu.PORT);
    private static final Endpoint PGW_SGI = PGW.port(Gre.PORT);
    private static final int UES = 6;

    @AutoClose
    private final LiveEnvironment env = new LiveEnvironment("pgw");

    private UserPlane pgw;
    private LivePeer sgw;
    private LivePeer host;

    /** Half of the UEs have a TEID of another lane than their address. */
    @BeforeEach
    void start() {
        assumeTrue(Linux.isAvailable(), "needs Linux");
        sgw = new LivePeer(PacketIo.LINUX, SGW.port(GtpuPdu.PORT));
        host = new LivePeer(PacketIo.LINUX, PDN_HOST);
        pgw = UserPlane.open(env, THREE, PGW, new Sgi.Udp(POOLS, MTU, List.of(route("0.0.0.0/0", PDN_HOST))), IGNORED);
        env.await(() -> Step.all(IntStream.range(0, UES)
                .mapToObj(ue -> Packets.anchor(pgw, teid(ue), UE.plus(ue), at(SGW, 100 + ue)))
                .toList()));
        env.await(pgw::totals);
    }

    @AfterEach
    void stop() {
        if (pgw != null) {
            pgw.close();
            sgw.close();
            host.close();
        }
    }

    private static int teid(int ue) {
        return 2 + ue + (ue < UES / 2 ? 0 : 1);
    }

    @Test
    void eachBearerKeepsItsOrderAndEveryByteIsCountedOnce() {
        for (int round = 0; round < 50; round++) {
            for (int number = 0; number < 5; number++) {
                for (int ue = 0; ue < UES; ue++) {
                    sgw.send(PGW_GTPU, List.of(gpdu(teid(ue), udp(UE.plus(ue), SERVER, 100, number))));
                    host.send(PGW_SGI, List.of(gre(udp(SERVER, UE.plus(ue), 200, number))));
                }
            }
            assertInOrder(host.take(5 * UES), packet -> packet.slice(16, 20));
            assertInOrder(sgw.take(5 * UES), packet -> packet.slice(4, 8));
        }

        Snapshot snapshot = env.await(pgw::counters);
        assertThat(snapshot.tunnels().values())
                .hasSize(UES)
                .containsOnly(new TunnelCounters(Volume.ZERO, new Volume(250, 25_000), new Volume(250, 50_000)));
        assertThat(snapshot.totals().received()).isEqualTo(snapshot.totals().forwarded());
    }

    private static void assertInOrder(List<Octets> packets, Function<Octets, Octets> bearer) {
        assertThat(packets.stream()
                        .collect(Collectors.groupingBy(
                                bearer,
                                Collectors.mapping(
                                        packet -> (int) packet.toArray()[packet.length() - 1], Collectors.toList())))
                        .values())
                .hasSize(UES)
                .containsOnly(List.of(0, 1, 2, 3, 4));
    }

    @Test
    void aTrainOfSeveralLanesReachesEveryOwnerAndSoDoesAUesPacketForAnother() {
        // More than a mailbox holds, so that each wraps.
        for (int round = 0; round < 200; round++) {
            sgw.send(
                    PGW_GTPU,
                    IntStream.range(0, 30)
                            .mapToObj(n ->
                                    gpdu(teid(n % UES), udp(UE.plus(n % UES), UE.plus((n + 1) % UES), 1400, n / UES)))
                            .toList());
            assertInOrder(sgw.take(30), packet -> packet.slice(4, 8));
        }

        Totals totals = env.await(pgw::totals);
        assertThat(totals.drops()).isEmpty();
        assertThat(totals.received()).isEqualTo(totals.forwarded()).isEqualTo(new Volume(12_000, 12_000 * 1400));
    }

    @Test
    void creditIsExactWhicheverWorkerAPacketReachesFirst() {
        Enforcement.Rule paid = new Enforcement.Rule(
                new Enforcement.Service("", RatingGroup.DEFAULT, true, null),
                List.of(FlowFilter.ANY),
                null,
                FlowDirection.BOTH,
                null,
                new Teid(teid(5)));
        env.await(() -> pgw.changePdn(new Teid(teid(5)), pdn -> {
            pdn.enforce(new Enforcement(null, List.of(), List.of(paid)));
            pdn.grant(RatingGroup.DEFAULT, new Pdn.Credit(3000, 3000, false), () -> {});
        }));

        host.send(PGW_SGI, Collections.nCopies(40, gre(udp(SERVER, UE.plus(5), 100, 0))));
        sgw.send(PGW_GTPU, Collections.nCopies(40, gpdu(teid(5), udp(UE.plus(5), SERVER, 100, 0))));

        assertThat(totalsOnceReceived(80).drops()).isEqualTo(Map.of(DropReason.NO_CREDIT, new Volume(50, 5000)));
    }

    @Test
    void packetsForNobodyAreDroppedOnce() {
        env.await(() -> pgw.remove(new Teid(teid(5))));
        host.send(
                PGW_SGI,
                IntStream.range(5, 11)
                        .mapToObj(ue -> gre(udp(SERVER, UE.plus(ue), 100, 0)))
                        .toList());

        assertThat(totalsOnceReceived(6).drops()).isEqualTo(Map.of(DropReason.NO_SESSION, new Volume(6, 600)));
    }

    private Totals totalsOnceReceived(int packets) {
        return Stream.generate(() -> env.await(pgw::totals))
                .limit(100_000)
                .filter(totals -> totals.received().packets() >= packets)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theKernelSteersADatagramToItsLane() {
        Endpoint shared = OTHER_ENB.port(GtpuPdu.PORT);
        Steering steering = Steering.byDestination(2, 4);
        try (PortGroup ports = PacketIo.LINUX.openPorts()) {
            List<DatagramPort> lanes = List.of(ports.bind(shared, 0, steering), ports.bind(shared, 1, steering));
            List<String> arrivals = new ArrayList<>();
            for (String to : List.of("10.45.0.2", "10.45.0.3", "2001:db8:0:3::2", "2001:db8:0:2::3")) {
                IpAddress address = IpAddress.parse(to);
                host.send(
                        shared, List.of(gre(new IpPacket(address, address, IpProtocol.UDP, Octets.zeros(8)).encode())));
                ports.await(ofSeconds(30).toNanos());
                lanes.forEach(port -> port.receive((_, _, buffer, at, length) ->
                        arrivals.add(lanes.indexOf(port) + "=" + steering.laneOf(buffer, at, length))));
            }
            assertThat(arrivals).containsExactly("0=0", "1=1", "1=1", "0=0");
        }
    }

    @Test
    void aSecondGatewayCannotJoinTheFirstOnesSockets() {
        assertThatThrownBy(() -> UserPlane.open(env, THREE, PGW, null, IGNORED)).hasMessageContaining("is in use");
    }
}
