package pecan.runtime.virtual;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Gre;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.sctp.SctpPorts;
import pecan.runtime.world.Backlog;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Network;

class ProcessorTest {
    private static final Endpoint SERVER = Ipv4Address.parse("127.0.0.2").port(2123);

    private final VirtualWorld world = new VirtualWorld(1);
    private final VirtualEnvironment node = world.newEnvironment("mme");
    private final Environment client = world.newEnvironment("client");
    private final Network.UdpSocket socket =
            client.network().bindUdp(Ipv4Address.parse("127.0.0.3").port(2123), (_, _) -> {});
    private final List<Long> handled = new ArrayList<>();

    private void listen(Endpoint local, String... settings) {
        node.limit(Deployment.of(settings).node("mme"));
        node.network().bindUdp(local, (_, _) -> handled.add(world.nanoTime()));
    }

    @Test
    void messagesTakeTurnsAndAFullQueueDrops() {
        listen(SERVER, "virtual.service-time.mme=10ms", "virtual.queue=3");

        IntStream.range(0, 5).forEach(_ -> socket.send(SERVER, Octets.of(1)));
        world.runFor(ofMillis(15));
        assertThat(node.backlog()).isEqualTo(new Backlog(2, ofMillis(14), 2));

        world.runFor(ofSeconds(1));
        assertThat(handled).containsExactly(11_000_000L, 21_000_000L, 31_000_000L);
    }

    @Test
    void eachMessageInAnSctpPacketCounts() {
        Endpoint sctp = SERVER.address().port(SctpPorts.UDP_PORT);
        listen(sctp, "virtual.service-time.mme=10ms");
        Octets data = Octets.parse("00030011").concat(Octets.zeros(16));
        Octets sack = Octets.parse("03000010").concat(Octets.zeros(12));

        socket.send(sctp, Octets.zeros(12).concat(sack).concat(data).concat(data));
        world.runFor(ofSeconds(1));

        assertThat(handled).containsExactly(21_000_000L);
    }

    @ParameterizedTest
    @CsvSource({"pgw, 0", "ims, 1"})
    void whatComesOverSgiIsWorkOnlyForTheCallServer(String name, long messages) {
        NodeConfig config = Deployment.of("ims.enabled=true", "virtual.service-time." + name + "=10ms")
                .node(name);
        VirtualEnvironment env = world.newEnvironment(name);
        env.limit(config);
        env.network().bindUdp(config.address().port(Gre.PORT), (_, _) -> {});

        socket.send(config.address().port(Gre.PORT), Octets.of(1));
        world.runFor(ofSeconds(1));

        assertThat(env.work(config.address())).isEqualTo(new Work(messages, ofMillis(10 * messages)));
    }

    @Test
    void eachEnbOfASimulatorHasItsOwnQueue() {
        Config config =
                Deployment.of("virtual.service-time={enb1: 10ms, enb2: 15ms}").config();
        VirtualEnvironment simulator = world.newEnvironment("sim");
        simulator.limitEnbs(config);

        for (int enb = 1; enb <= 3; enb++) {
            Endpoint local = config.sim().enb(enb).port(SERVER.port());
            simulator.network().bindUdp(local, (_, _) -> handled.add(world.nanoTime()));
            socket.send(local, Octets.of(1));
        }
        world.runFor(ofSeconds(1));

        assertThat(handled).containsExactly(1_000_000L, 11_000_000L, 16_000_000L);
    }

    /** Pollaczek and Khinchine, at half load: the time in an M/M/1 system is 2 service times, and in an M/D/1 one 1.5. */
    @ParameterizedTest
    @CsvSource({"exponential, 2", "constant, 1.5"})
    void withPoissonArrivalsTheWaitIsThatOfQueueingTheory(String distribution, double serviceTimes) {
        listen(SERVER, "virtual.service-time.mme=10ms", "virtual.distribution=" + distribution);
        int messages = 20_000;
        long arrivals = 0;

        for (int sent = 0; sent < messages; sent++) {
            socket.send(SERVER, Octets.of(1));
            arrivals += world.nanoTime() + ofMillis(1).toNanos();
            world.runFor(Duration.ofNanos(Math.round(20e6 * client.random().nextExponential())));
        }
        world.runFor(ofSeconds(1));

        assertThat((handled.stream().mapToLong(Long::longValue).sum() - arrivals) / 10e6 / messages)
                .isCloseTo(serviceTimes, withinPercentage(5));
    }
}
