package pecan.userplane;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static pecan.userplane.Packets.ENB;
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
import static pecan.userplane.Packets.endMarker;
import static pecan.userplane.Packets.gpdu;
import static pecan.userplane.Packets.route;
import static pecan.userplane.Packets.udp;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pecan.protocols.gtpu.GtpuEchoRequest;
import pecan.protocols.gtpu.GtpuEchoResponse;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.identity.Teid;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Gre;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.octets.Octets;
import pecan.runtime.capture.Frame;
import pecan.runtime.capture.Recorder;
import pecan.runtime.capture.Scope;
import pecan.runtime.capture.Signal;
import pecan.runtime.live.LiveEnvironment;
import pecan.runtime.step.Step;
import pecan.runtime.world.UnavailableException;
import pecan.userplane.counters.DropReason;
import pecan.userplane.counters.Snapshot;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.counters.Volume;
import pecan.userplane.forwarding.Sgi;
import pecan.userplane.linux.Linux;

/** An S-GW and a P-GW on real loopback sockets. */
class LivePortsTest {
    private static final Endpoint SGW_GTPU = SGW.port(GtpuPdu.PORT);
    private static final Endpoint PGW_SGI = PGW.port(Gre.PORT);
    private static final Teid DOWNLINK = new Teid(2);

    private final LiveEnvironment env = new LiveEnvironment("gateways");
    private final Deque<AutoCloseable> opened = new ArrayDeque<>(List.of(env));
    private UserPlane sgw;
    private UserPlane pgw;
    private LivePeer enb;
    private LivePeer host;

    private <T extends AutoCloseable> T closeLater(T resource) {
        opened.add(resource);
        return resource;
    }

    private void start(PacketIo io) {
        assumeTrue(io != PacketIo.LINUX || Linux.isAvailable(), "needs Linux");
        enb = closeLater(new LivePeer(io, ENB.port(GtpuPdu.PORT)));
        host = closeLater(new LivePeer(io, PDN_HOST));
        // The kernel refuses to send to port zero.
        Sgi sgi = new Sgi.Udp(
                POOLS,
                MTU,
                List.of(
                        route("0.0.0.0/0", PDN_HOST),
                        route("203.0.113.0/24", PDN_HOST.address().port(0))));
        env.await(() -> {
            sgw = closeLater(UserPlane.open(env, io, SGW, null, IGNORED));
            pgw = closeLater(UserPlane.open(env, io, PGW, sgi, IGNORED));
            return Step.all(List.of(
                    sgw.addRelay(new Teid(1), at(PGW, 3)),
                    sgw.addRelay(DOWNLINK, at(ENB, 4)),
                    Packets.anchor(pgw, 3, UE, at(SGW, 2))));
        });
    }

    @AfterEach
    void closeAll() throws Exception {
        for (AutoCloseable resource : opened) {
            resource.close();
        }
    }

    /** Runs of one length, which make trains, among lengths that break them. */
    private static List<Octets> mixed(Ipv4Address from, Ipv4Address to, int count) {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, count)
                .mapToObj(number -> udp(from, to, random.nextInt(5) == 0 ? random.nextInt(32, MTU) : 200, number))
                .toList();
    }

    private static List<Octets> tunnelled(int teid, List<Octets> packets) {
        return packets.stream().map(packet -> gpdu(teid, packet)).toList();
    }

    private static List<Octets> overGre(List<Octets> packets) {
        return packets.stream().map(Packets::gre).toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"LINUX", "PORTABLE"})
    void packetsCrossBothGatewaysWholeAndInOrder(PacketIo io) {
        start(io);
        List<Octets> up = mixed(UE, SERVER, 100);
        List<Octets> down = mixed(SERVER, UE, 100);
        enb.send(SGW_GTPU, tunnelled(1, up));
        assertThat(host.take(100)).isEqualTo(overGre(up));
        host.send(PGW_SGI, overGre(down));
        assertThat(enb.take(100)).isEqualTo(tunnelled(4, down));

        Volume eachWay = new Volume(100, up.stream().mapToInt(Octets::length).sum());
        assertThat(env.await(() -> pgw.remove(new Teid(3))))
                .isEqualTo(new TunnelCounters(Volume.ZERO, eachWay, eachWay));
        assertThat(env.await(sgw::totals).forwarded()).isEqualTo(eachWay.plus(eachWay));
        assertThat(sgw.description()).startsWithIgnoringCase(io.name());
    }

    @ParameterizedTest
    @EnumSource(names = {"LINUX", "PORTABLE"})
    void interleavedPeersEachGetTheirOwnInOrder(PacketIo io) {
        start(io);
        LivePeer otherEnb = closeLater(new LivePeer(io, OTHER_ENB.port(GtpuPdu.PORT)));
        env.await(() -> sgw.addRelay(new Teid(5), at(OTHER_ENB, 6)));
        List<Octets> packets = mixed(SERVER, UE, 70);
        host.send(
                SGW_GTPU,
                packets.stream()
                        .flatMap(packet -> Stream.of(gpdu(2, packet), gpdu(5, packet)))
                        .toList());
        assertThat(enb.take(70)).isEqualTo(tunnelled(4, packets));
        assertThat(otherEnb.take(70)).isEqualTo(tunnelled(6, packets));
    }

    @ParameterizedTest
    @EnumSource(names = {"LINUX", "PORTABLE"})
    void heldPacketsAndTheEndMarkerLeaveInOrder(PacketIo io) {
        start(io);
        List<Octets> packets = mixed(SERVER, UE, 100);
        env.await(() -> sgw.redirect(DOWNLINK, null));
        host.send(SGW_GTPU, tunnelled(2, packets));
        host.send(SGW_GTPU, List.of(new GtpuEchoRequest(1).encode()));
        host.take(1);
        assertThat(env.await(sgw::totals).held().packets()).isEqualTo(100);

        env.await(() -> Step.all(List.of(sgw.redirect(DOWNLINK, at(ENB, 4)), sgw.redirect(DOWNLINK, null, true))));
        assertThat(enb.take(100)).isEqualTo(tunnelled(4, packets));
        assertThat(enb.take(1)).containsExactly(endMarker(4));
    }

    @ParameterizedTest
    @EnumSource(names = {"LINUX", "PORTABLE"})
    void whatTheKernelRefusesIsDroppedAndNotCharged(PacketIo io) {
        start(io);
        Octets refused = udp(UE, Ipv4Address.parse("203.0.113.1"), 100, 0);
        enb.send(SGW_GTPU, tunnelled(1, List.of(refused, refused, refused, udp(UE, SERVER, 100, 1))));
        host.take(1);
        Snapshot snapshot = env.await(pgw::counters);
        assertThat(snapshot.totals().drops()).isEqualTo(Map.of(DropReason.SEND_FAILED, new Volume(3, 300)));
        assertThat(snapshot.totals().isBalanced()).isTrue();
        assertThat(snapshot.tunnels().get(new Teid(3)).uplink()).isEqualTo(new Volume(1, 100));
    }

    @ParameterizedTest
    @EnumSource(names = {"LINUX", "PORTABLE"})
    void theTapSeesUserPacketsUpToItsLimitAndSignallingAlways(PacketIo io) {
        start(io);
        List<Octets> seen = Collections.synchronizedList(new ArrayList<>());
        env.tap()
                .record(
                        new Scope(List.of(Ipv4Prefix.parse("127.77.0.0/29")), Set.of(Scope.Extra.PACKETS), 2),
                        new Recorder() {
                            @Override
                            public void add(Frame frame) {
                                seen.add(frame.data());
                            }

                            @Override
                            public void add(Signal signal) {}
                        });
        List<Octets> packets = mixed(SERVER, UE, 5);
        host.send(SGW_GTPU, tunnelled(2, packets));
        enb.take(5);
        env.await(() -> env.within(ofSeconds(30), "no echo response", sgw.echo(PGW)));
        assertThat(seen)
                .containsExactly(
                        gpdu(2, packets.getFirst()),
                        gpdu(4, packets.getFirst()),
                        new GtpuEchoRequest(1).encode(),
                        new GtpuEchoResponse(1).encode());
    }

    @ParameterizedTest
    @EnumSource(names = {"LINUX", "PORTABLE"})
    void aTakenPortIsExplainedAndAClosedOneIsFree(PacketIo io) {
        start(io);
        assertThatThrownBy(() -> UserPlane.open(env, io, SGW, null, IGNORED))
                .isInstanceOf(UnavailableException.class)
                .hasMessageContaining("UDP port 2152 on 127.77.0.3 is in use");
        env.await(() -> Step.done().thenDo(sgw::close));
        assertThatThrownBy(() -> env.await(sgw::totals)).hasMessage("the user plane is closed");
        UserPlane.open(env, io, SGW, null, IGNORED).close();
    }

    @Test
    void theLinuxPortAllocatesNothingForAPacket() {
        start(PacketIo.LINUX);
        long[] workers = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("gateways-forwarding"))
                .mapToLong(Thread::threadId)
                .toArray();
        assertThat(workers).hasSize(2);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        List<Octets> up = tunnelled(1, mixed(UE, SERVER, 50));
        List<Octets> down = overGre(mixed(SERVER, UE, 50));

        // The JVM allocates until it has compiled the path, which a busy machine puts off. So await one clean spell.
        LongStream allocatedInEachSpell = LongStream.range(0, 1000).map(_ -> {
            long before =
                    LongStream.of(threads.getThreadAllocatedBytes(workers)).sum();
            for (int round = 0; round < 100; round++) {
                enb.send(SGW_GTPU, up);
                host.send(PGW_SGI, down);
                host.take(up.size());
                enb.take(down.size());
            }
            return LongStream.of(threads.getThreadAllocatedBytes(workers)).sum() - before;
        });
        assertThat(allocatedInEachSpell.anyMatch(bytes -> bytes == 0)).isTrue();
    }

    @Test
    void lookingAheadOverManyBearersChangesNothing() {
        start(PacketIo.LINUX);
        env.await(() -> Step.all(IntStream.range(10, 3000)
                .mapToObj(teid -> Step.all(List.of(
                        sgw.addRelay(new Teid(teid), null), Packets.anchor(pgw, teid, UE.plus(teid), at(SGW, teid)))))
                .toList()));
        List<Octets> up = mixed(UE, SERVER, 100);
        List<Octets> down = mixed(SERVER, UE, 100);

        enb.send(SGW_GTPU, List.of(Octets.EMPTY, Octets.zeros(5)));
        enb.send(SGW_GTPU, tunnelled(1, up));
        host.send(PGW_SGI, overGre(down));

        assertThat(host.take(100)).isEqualTo(overGre(up));
        assertThat(enb.take(100)).isEqualTo(tunnelled(4, down));
    }

    @Test
    void theProbeAgreesWithThePort() {
        start(PacketIo.LINUX);
        Capabilities machine = Capabilities.probe();
        assertThat(machine.linuxPort()).isTrue();
        assertThat(machine.socketBufferBytes()).isPositive();
        assertThat(sgw.description().contains("no GRO")).isNotEqualTo(machine.gro());
        assertThat(sgw.description().contains("no GSO")).isNotEqualTo(machine.gso());
    }
}
