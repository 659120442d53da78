package pecan.userplane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pecan.userplane.Packets.GATEWAY;
import static pecan.userplane.Packets.IGNORED;
import static pecan.userplane.Packets.PGW;
import static pecan.userplane.Packets.POOLS;
import static pecan.userplane.Packets.PORT;
import static pecan.userplane.Packets.SGW;
import static pecan.userplane.Packets.UE;
import static pecan.userplane.Packets.at;

import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import pecan.protocols.identity.Teid;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.UeAddress;
import pecan.runtime.live.LiveEnvironment;
import pecan.runtime.step.Step;
import pecan.testing.Outcome;
import pecan.testing.Prerequisites;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.forwarding.HoldLimits;
import pecan.userplane.forwarding.Sgi;

/**
 * The kernel's own TCP and UDP at both ends of a tunnel. The P-GW's end has the offloads. The UE's end is another engine
 * without them, so that its kernel checks every checksum; its device is then moved to a namespace of its own.
 */
class TunOffloadsTest {
    private static final Ipv6Address GATEWAY_V6 = Ipv6Address.parse("fd45::1");
    private static final Ipv6Address UE_V6 = Ipv6Address.parse("fd45:0:0:1::2");
    private static final int BYTES = 4_000_000;
    private static final String IP = "ip";

    @Test
    void runsAreSplitAndJoinedAndEachPacketIsCharged() {
        Prerequisites.program("python3");
        Namespace.run(TunOffloadsTest.class, 65_536, "", "");
    }

    public static void main(String[] none) throws Exception {
        transfer(new UserPlane.Settings(PacketIo.LINUX, 1, HoldLimits.DEFAULT), true);
        transfer(new UserPlane.Settings(PacketIo.LINUX, 2, HoldLimits.DEFAULT), false);
    }

    private static void transfer(UserPlane.Settings settings, boolean ioUring) throws Exception {
        List<Sgi.Pool> pools = List.of(POOLS.getFirst(), new Sgi.Pool(IpPrefix.parse("fd45::/48"), GATEWAY_V6));
        Process holder = new ProcessBuilder("unshare", "-n", "sh", "-c", "echo; cat").start();
        holder.getInputStream().read();
        String pid = String.valueOf(holder.pid());
        try (LiveEnvironment env = new LiveEnvironment("pgw");
                UserPlane pgw =
                        UserPlane.open(env, settings, PGW, new Sgi.Tun(pools, 1400, "sgi", true, ioUring), IGNORED);
                UserPlane ue = UserPlane.open(
                        env, PacketIo.LINUX, SGW, new Sgi.Tun(List.of(), 1400, "ue", false, false), IGNORED)) {
            env.await(() -> {
                pgw.addAnchor(new Teid(1), new UeAddress(UE, UE_V6), at(SGW, 2), new Packets.Told());
                ue.addAnchor(new Teid(2), new UeAddress(GATEWAY, GATEWAY_V6), at(PGW, 1), new Packets.Told());
                return Step.all(List.of(Packets.passAll(pgw, 1, null), Packets.passAll(ue, 2, null)));
            });
            Outcome.of(IP, "link", "set", "ue", "netns", pid).successfulOut();
            Outcome.of(
                            "nsenter",
                            "-n",
                            "-t",
                            pid,
                            "sh",
                            "-ec",
                            "ip link set ue addrgenmode none up; ip a add " + UE + "/16 dev ue; ip a add " + UE_V6
                                    + "/48 dev ue nodad")
                    .successfulOut();

            for (IpAddress server : List.of(GATEWAY, GATEWAY_V6)) {
                echo(pid, server);
            }

            TunnelCounters charged = env.await(() -> pgw.remove(new Teid(1)));
            TunnelCounters carried = env.await(() -> ue.remove(new Teid(2)));
            assertThat(charged.downlink().bytes())
                    .isGreaterThan(2L * BYTES)
                    .isCloseTo(carried.uplink().bytes(), within(200L));
            assertThat(charged.uplink().bytes())
                    .isGreaterThan(2L * BYTES)
                    .isCloseTo(carried.downlink().bytes(), within(200L));
            long[] crossings = Files.readAllLines(Path.of("/proc/net/dev")).stream()
                    .filter(line -> line.strip().startsWith("sgi:"))
                    .flatMap(line -> Pattern.compile("\\d+").matcher(line).results())
                    .mapToLong(number -> Long.parseLong(number.group()))
                    .toArray();
            assertThat(crossings[1]).as("writes").isLessThan(charged.uplink().packets() * 3 / 4);
            assertThat(crossings[9]).as("reads").isLessThan(charged.downlink().packets() * 3 / 4);
        } finally {
            holder.destroy();
        }
    }

    /** The UE sends a stream, and then a run of datagrams, and checks what comes back. */
    private static void echo(String pid, IpAddress server) throws Exception {
        String client = """
                import random, socket, sys
                server, data = (sys.argv[1], int(sys.argv[2])), random.randbytes(int(sys.argv[3]))
                tcp = socket.create_connection(server, 20)
                tcp.sendall(data)
                assert tcp.makefile("rb").read() == data
                udp = socket.socket(tcp.family, socket.SOCK_DGRAM)
                udp.settimeout(20)
                udp.setsockopt(socket.SOL_UDP, 103, 1000)
                udp.sendto(data[:9001], server)
                assert [udp.recv(2000) for _ in range(10)] == [data[at:min(at + 1000, 9001)] for at in range(0, 9001, 1000)]
                """;
        InetAddress address = InetAddress.getByName(server.toString());
        try (ServerSocket listener = new ServerSocket(PORT, 1, null);
                DatagramSocket datagrams = new DatagramSocket(PORT);
                ExecutorService thread = Executors.newSingleThreadExecutor()) {
            listener.setSoTimeout(20_000);
            datagrams.setSoTimeout(20_000);
            Future<?> served = thread.submit(() -> {
                try (Socket peer = listener.accept()) {
                    peer.getOutputStream().write(peer.getInputStream().readNBytes(BYTES));
                }
                for (int count = 0; count < 10; count++) {
                    DatagramPacket packet = new DatagramPacket(new byte[2000], 2000);
                    datagrams.receive(packet);
                    datagrams.send(packet);
                }
                return null;
            });
            Outcome.of(
                            "nsenter",
                            "-n",
                            "-t",
                            pid,
                            "python3",
                            "-c",
                            client,
                            address.getHostAddress(),
                            "" + PORT,
                            "" + BYTES)
                    .successfulOut();
            served.get();
        }
    }
}
