package pecan.deploy.soak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import pecan.deploy.soak.TrafficWitness.Book;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.cdr.ClosingCause;
import pecan.protocols.gtpc.ChargingId;
import pecan.protocols.identity.Plmn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Aka;
import pecan.protocols.security.AuthVector;
import pecan.protocols.security.Sqn;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.LabConfig;
import pecan.runtime.step.Failure;

/** Each of a soak's checks fails when it should. */
class WitnessesTest {
    private static final Plmn NETWORK = Deployment.of().config().network().plmn();
    private static final Ipv4Address GATEWAY = Ipv4Address.parse("127.0.0.4");

    private static Optional<String> challenge(SqnWitness sim, int rand, long sqn) {
        AuthVector vector = Aka.vector(
                LabConfig.CREDENTIALS, new Sqn(sqn), 0, Octets.of(rand).concat(Octets.zeros(15)), NETWORK);
        return sim.hear(vector.rand(), vector.autn());
    }

    private static void refuse() {
        throw new Failure("refused");
    }

    @Test
    void aRepeatedChallengeIsNoFaultButAReusedSqnIs() {
        SqnWitness sim = new SqnWitness(LabConfig.CREDENTIALS, NETWORK);

        assertThat(List.of(challenge(sim, 1, 33), challenge(sim, 2, 99), challenge(sim, 2, 99)))
                .containsOnly(Optional.empty());
        assertThat(challenge(sim, 3, 99)).hasValue("it is challenged with SQN 99 after 99");
    }

    @Test
    void bytesLieBetweenThoseThatArrivedAndThoseSentLessWhatACrashMayLose() {
        TrafficWitness pings = new TrafficWitness(100, Duration.ofNanos(1));
        for (int time = 0; time < 50; time++) {
            pings.sent();
            pings.arrived(time);
        }
        pings.sent();
        pings.crashed(Book.PGW_RECORDS, 1000, 50);

        assertThat(LongStream.of(3799, 3800, 5100, 5101)
                        .filter(bytes -> pings.check(Book.PGW_RECORDS, bytes).isPresent()))
                .containsExactly(3799L, 5101L);
        assertThat(pings.check(Book.SGW_RECORDS, 4999)).isPresent();
    }

    @Test
    void anAcknowledgedChangeMustStay() {
        Promise<String> setting = new Promise<>("first");
        setting.change("second", () -> {});
        assertThatThrownBy(() -> setting.change("third", WitnessesTest::refuse)).hasMessage("refused");

        assertThat(setting.check("third")).isEmpty();
        assertThat(setting.check("first")).hasValue("is first, and should be second or third");
    }

    @Test
    void aTopUpCountsOnceAndARefusedOneNotAtAll() {
        TopUps account = new TopUps();
        account.make(() -> {});
        assertThatThrownBy(() -> account.make(WitnessesTest::refuse)).hasMessage("refused");
        long one = TopUps.AMOUNT.millionths();

        assertThat(LongStream.of(0, one - 1, one, one + 1, 2 * one)
                        .filter(added -> account.check(added).isEmpty()))
                .containsExactly(one);
    }

    @Test
    void anAcknowledgedRecordIsThereOnce() {
        Records records = new Records();
        LongStream.of(1, 2, 2, 4)
                .forEach(number -> records.add(new Cdr(
                        Cdr.Type.PGW,
                        null,
                        null,
                        GATEWAY,
                        null,
                        new ChargingId(1),
                        null,
                        null,
                        null,
                        null,
                        Instant.EPOCH,
                        Duration.ZERO,
                        ClosingCause.TIME_LIMIT,
                        null,
                        number,
                        List.of())));

        assertThat(records.check(Map.of(GATEWAY, 3L)))
                .containsExactly(
                        "record 2 of 127.0.0.4 is there twice",
                        "record 3 of 127.0.0.4 was acknowledged, and is missing");
    }

    @Test
    void aWarmUpOrASpikeIsNoGrowthButALeakIs() {
        assertThat(trend(i -> new MemoryTrend.Sample(i == 38 ? 5000 : Math.min(1000, 100 * i), 1000)))
                .isEmpty();
        assertThat(trend(i -> new MemoryTrend.Sample(1000 + 4 * i, 1000)))
                .hasValue("its heap has grown from 1060 to 1140 bytes");
        assertThat(trend(i -> new MemoryTrend.Sample(1000, 1000 + 10 * i)))
                .get()
                .asString()
                .contains("resident");
    }

    private static Optional<String> trend(IntFunction<MemoryTrend.Sample> sample) {
        return MemoryTrend.of(IntStream.range(0, 40).mapToObj(sample).toList()).check();
    }
}
