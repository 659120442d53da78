package pecan.userplane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static pecan.userplane.Packets.GATEWAY;
import static pecan.userplane.Packets.IGNORED;
import static pecan.userplane.Packets.OTHER_UE;
import static pecan.userplane.Packets.PGW;
import static pecan.userplane.Packets.POOLS;
import static pecan.userplane.Packets.PORT;
import static pecan.userplane.Packets.SGW;
import static pecan.userplane.Packets.UE;
import static pecan.userplane.Packets.assertAnswersPing;
import static pecan.userplane.Packets.at;
import static pecan.userplane.Packets.gpdu;
import static pecan.userplane.Packets.ping;
import static pecan.userplane.Packets.udp;

import java.io.IOException;
import java.net.NetworkInterface;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.identity.Teid;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.octets.Octets;
import pecan.runtime.live.LiveEnvironment;
import pecan.runtime.step.Step;
import pecan.testing.Outcome;
import pecan.testing.Prerequisites;
import pecan.userplane.counters.Totals;
import pecan.userplane.forwarding.Sgi;

/** What needs a network of its own. Each test runs {@link #main} in a child JVM, in a new network namespace. */
class NamespaceTest {
    private static final String DEVICE = "pecan-test";
    private static final Sgi TUN = new Sgi.Tun(
            List.of(POOLS.getFirst(), new Sgi.Pool(Ipv4Prefix.parse("10.46.0.0/24"), Ipv4Address.parse("10.46.0.1"))),
            1400,
            DEVICE,
            true,
            true);
    private static final Endpoint PGW_GTPU = PGW.port(GtpuPdu.PORT);
    private static final int LOOPBACK_MTU = 1300;

    @Test
    void tunAndOversizedTrainsWorkOverBothPorts() {
        assertThat(inNamespace("", "forward").err()).doesNotContain("WARNING");
    }

    @Test
    void withoutTheCapabilityTheMessageSaysTheCure() {
        String out = inNamespace(
                        Prerequisites.program("setpriv") + " --bounding-set=-net_admin --inh-caps=-net_admin", "refuse")
                .out();
        assertThat(out).contains("TUN device pecan-test cannot be created: it needs CAP_NET_ADMIN", "pgw.sgi=udp");
    }

    private static Outcome inNamespace(String wrapper, String story) {
        return Namespace.run(NamespaceTest.class, LOOPBACK_MTU, wrapper, story);
    }

    public static void main(String[] story) throws IOException {
        try (LiveEnvironment env = new LiveEnvironment("pgw")) {
            if (story[0].equals("refuse")) {
                assertThat(Capabilities.probe().tun()).isFalse();
                System.out.println(catchThrowable(() -> UserPlane.open(env, PacketIo.AUTO, PGW, TUN, IGNORED))
                        .getMessage());
                return;
            }
            assertThat(Capabilities.probe().tunObstacle()).isNull();
            for (PacketIo io : List.of(PacketIo.LINUX, PacketIo.PORTABLE)) {
                forward(env, io);
                assertThat(NetworkInterface.getByName(DEVICE)).isNull();
            }
        }
    }

    private static void forward(LiveEnvironment env, PacketIo io) throws IOException {
        try (UserPlane pgw = UserPlane.open(env, io, PGW, TUN, IGNORED);
                LivePeer sgw = new LivePeer(io, SGW.port(GtpuPdu.PORT));
                LivePeer application = new LivePeer(io, GATEWAY.port(PORT))) {
            env.await(() -> Step.all(
                    List.of(Packets.anchor(pgw, 1, UE, at(SGW, 11)), Packets.anchor(pgw, 2, OTHER_UE, at(SGW, 12)))));
            NetworkInterface device = NetworkInterface.getByName(DEVICE);
            assertThat(device.getMTU()).isEqualTo(TUN.mtu());
            assertThat(device.getInterfaceAddresses())
                    .map(address -> address.getAddress().getHostAddress() + "/" + address.getNetworkPrefixLength())
                    .containsExactlyInAnyOrder("10.45.0.1/16", "10.46.0.1/24");
            assertThatThrownBy(() -> UserPlane.open(env, io, PGW.plus(1), TUN, IGNORED))
                    .hasMessageContaining("another program holds it");

            sgw.send(PGW_GTPU, List.of(gpdu(1, ping(UE, GATEWAY))));
            assertAnswersPing(GtpuPdu.decode(sgw.take(1).getFirst()).payload(), UE);

            sgw.send(PGW_GTPU, List.of(gpdu(1, udp(UE, GATEWAY, 32, 7))));
            assertThat(application.take(1)).containsExactly(Octets.of(0, 0, 0, 7));
            application.send(UE.port(PORT), Collections.nCopies(100, Octets.zeros(50)));
            assertThat(sgw.take(100)).allMatch(datagram -> datagram.length() == 8 + 28 + 50);

            // Longer than the loopback's MTU, so that the kernel refuses them as a train.
            List<Octets> large = IntStream.range(0, 10)
                    .mapToObj(number -> udp(UE, OTHER_UE, 1500, number))
                    .toList();
            env.await(() -> pgw.addRelay(new Teid(3), null));
            env.await(() -> pgw.mark(new Teid(3), 46));
            sgw.send(PGW_GTPU, large.stream().map(packet -> gpdu(3, packet)).toList());
            env.await(() -> pgw.redirect(new Teid(3), at(SGW, 12)));
            assertThat(sgw.take(10))
                    .isEqualTo(large.stream().map(packet -> gpdu(12, packet)).toList());

            Totals totals = env.await(pgw::totals);
            assertThat(totals.drops()).isEmpty();
            assertThat(totals.forwarded()).isEqualTo(totals.received());
            assertThat(totals.received().packets()).isEqualTo(2 + 1 + 100 + 10);
        }
    }
}
