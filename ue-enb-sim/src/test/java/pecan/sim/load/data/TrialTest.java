package pecan.sim.load.data;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import pecan.protocols.gtpu.GPdu;
import pecan.protocols.gtpu.Gtpu;
import pecan.protocols.gtpu.GtpuEchoRequest;
import pecan.protocols.gtpu.GtpuEchoResponse;
import pecan.protocols.gtpu.GtpuMessage;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.config.PgwConfig;
import pecan.sim.load.Inspection;
import pecan.sim.load.Pace;
import pecan.sim.load.data.DataReport.Figures;
import pecan.sim.load.fleet.Bearer;

/** The downlink, with the test as the core and as the clock. */
class TrialTest {
    private static final Ipv4Address SGW = Ipv4Address.parse("127.0.0.3");
    private static final Bearer FIRST = bearer("10.45.0.2", 1);
    private static final Bearer SECOND = bearer("10.45.255.254", 2);
    private static final int SIZE = 125;

    private final QueuePort pdnPort = new QueuePort();
    private final QueuePort enbPort = new QueuePort();
    private final End pdn = new GreEnd(pdnPort, Ipv4Address.parse("127.0.0.4"));
    private final End enb = new EnbEnd(enbPort, GreEnd.SERVER);
    private PacketSizes sizes = new PacketSizes(List.of(SIZE));
    private Duration now = Duration.ZERO;

    private static Bearer bearer(String address, int number) {
        return new Bearer(
                Ipv4Address.parse(address), new TunnelEndpoint(SGW, new Teid(100 + number)), new Teid(number));
    }

    private Trial begin(int id, Pace pace, End from, End to) {
        Trial trial = new Trial(
                id, new Trial.Load(List.of(FIRST, SECOND), sizes, pace, ofSeconds(1)), from, to, () -> now.toNanos());
        trial.begin();
        return trial;
    }

    private Trial downlink(Pace pace) {
        return begin(1, pace, pdn, enb);
    }

    private void deliverNext(Trial trial, Bearer by) {
        Octets gre = pdnPort.sent.remove().octets();
        deliver(trial, new GPdu(by.downlink(), gre.slice(4, gre.length())));
    }

    private static void deliver(Trial trial, GtpuMessage message) {
        byte[] datagram = message.toPdu().encode().toArray();
        trial.datagram(SGW.bits(), 40_000, ByteBuffer.wrap(datagram), 0, datagram.length);
    }

    @Test
    void uplinkProbesAreSoundPacketsInEachBearersTunnel() {
        begin(1, new Pace.Window(2), enb, pdn).advance();

        for (Bearer bearer : List.of(FIRST, SECOND)) {
            QueuePort.Datagram datagram = enbPort.sent.remove();
            GPdu tunnelled = (GPdu) Gtpu.decode(GtpuPdu.decode(datagram.octets()));
            IpPacket packet = IpPacket.decode(tunnelled.packet());
            assertThat(datagram.to()).isEqualTo(SGW.port(GtpuPdu.PORT));
            assertThat(tunnelled.teid()).isEqualTo(bearer.uplink().teid());
            assertThat(packet.source()).isEqualTo(bearer.ue());
            assertThat(packet.encode()).as("with its checksum").isEqualTo(tunnelled.packet());
            assertThat(tunnelled.packet().length()).isEqualTo(SIZE);
        }
    }

    @Test
    void eachArrivalMakesRoomInTheWindow() {
        Trial trial = downlink(new Pace.Window(4));
        trial.advance();
        trial.advance();
        assertThat(trial.tally().sent()).isEqualTo(4);

        deliverNext(trial, FIRST);
        trial.advance();
        assertThat(trial.tally().sent()).isEqualTo(5);
    }

    @Test
    void lossCannotCloseTheWindowAndLatecomersCannotWidenIt() {
        Trial trial = downlink(new Pace.Window(2));
        trial.advance();
        now = ofMillis(600);
        trial.advance();
        deliverNext(trial, FIRST);
        trial.advance();
        now = ofSeconds(2);

        assertThat(trial.advance()).isEqualTo(Trial.OVER);
        assertThat(Figures.of(trial, null))
                .extracting(Figures::sent, Figures::received, Figures::lost)
                .containsExactly(4L, 1L, 3L);
    }

    @Test
    void aStalledGeneratorStillTimesPacketsFromWhenTheyWereDue() {
        Trial trial = downlink(new Pace.FixedRate(10));
        now = ofSeconds(1);
        trial.advance();
        for (int pair = 0; pair < 5; pair++) {
            deliverNext(trial, FIRST);
            deliverNext(trial, SECOND);
        }

        assertThat(trial.advance()).isEqualTo(Trial.OVER);
        Figures figures = Figures.of(trial, ofMillis(20));
        assertThat(figures.sent()).isEqualTo(10);
        assertThat(figures.packetsPerSecond()).isEqualTo(10);
        assertThat(figures.gigabitsPerSecond()).isEqualTo(0.00001);
        assertThat(figures.packetsPerCpuSecond()).isEqualTo(500);
        assertThat(requireNonNull(figures.latencyMicros()).p50()).isBetween(500_000.0, 500_500.0);
        assertThat(figures.latencyMicros().max()).isBetween(1_000_000.0, 1_001_000.0);
        assertThat(figures.generatorLimit()).contains("behind its timetable");
    }

    @Test
    void imixCountsEachPacketAtItsOwnSize() {
        sizes = PacketSizes.parse("imix", 1400).getFirst();
        Trial trial = downlink(new Pace.Window(12));
        trial.advance();

        for (int pair = 0; pair < 6; pair++) {
            deliverNext(trial, FIRST);
            deliverNext(trial, SECOND);
        }

        assertThat(trial.tally().receivedBytes()).isEqualTo(7 * 64 + 4 * 576 + 1400);
    }

    @Test
    void aPacketInAnotherUesTunnelFailsTheTest() {
        Trial trial = downlink(new Pace.Window(2));
        trial.advance();
        deliverNext(trial, FIRST);
        deliverNext(trial, FIRST);

        assertThat(report(trial, List.of()).failures())
                .containsExactly("1 downlink packets came with another UE's tunnel or address");
    }

    @Test
    void soDoSilenceAndTheAuditsFindings() {
        Trial trial = downlink(new Pace.Window(2));
        trial.advance();

        assertThat(report(trial, List.of("sgw holds 1 TEID")).failures())
                .containsExactly("no downlink packet got through", "the audit found that sgw holds 1 TEID");
    }

    @Test
    void anEarlierTrialsStragglerIsNotCounted() {
        downlink(new Pace.Window(1)).advance();
        Trial next = begin(2, new Pace.Window(1), pdn, enb);
        deliverNext(next, FIRST);

        assertThat(next.tally().received() + next.tally().misdelivered()).isZero();
    }

    @Test
    void anEchoIsAnsweredAtThePortThatItCameFrom() {
        deliver(downlink(new Pace.Window(1)), new GtpuEchoRequest(7));

        assertThat(enbPort.sent)
                .containsExactly(new QueuePort.Datagram(
                        SGW.port(40_000), new GtpuEchoResponse(7).toPdu().encode()));
    }

    private static DataReport report(Trial trial, List<String> findings) {
        return new DataReport(
                2,
                SIZE,
                null,
                1,
                null,
                PgwConfig.SgiKind.UDP,
                "a queue",
                null,
                Figures.of(trial, null),
                Inspection.Depth.FULL,
                findings);
    }
}
