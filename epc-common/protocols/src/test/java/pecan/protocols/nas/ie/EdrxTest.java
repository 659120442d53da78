package pecan.protocols.nas.ie;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.protocols.identity.STmsi;
import pecan.protocols.octets.Octets;

class EdrxTest {
    /** The example of TS 36.304 Annex B. Its UE_ID_H is 150. */
    private static final STmsi UE = new STmsi(1, 0x12341234);

    private static final Duration HYPERFRAME = ofMillis(10_240);

    /** A time at which H-SFN is 0: 140,000 rounds of 1024 hyperframes after the GPS epoch, less the leap seconds. */
    private static final Instant H_SFN_0 =
            Instant.ofEpochSecond(315_964_800L - 18).plus(HYPERFRAME.multipliedBy(1024 * 140_000));

    @Test
    void theHashedIdIsThatOfTheSpecificationsExample() {
        assertThat(PagingWindows.hashedId(UE)).isEqualTo(0x259dd322);
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 512", "2, 0, 768", "8, 6, 512", "14, 10, 512", "32, 22, 0", "256, 150, 0"})
    void aWindowOpensAtItsFrameOfThePagingHyperframe(int cycleHyperframes, int hyperframe, int sfn) {
        Edrx edrx = new Edrx(HYPERFRAME.multipliedBy(cycleHyperframes), ofMillis(1280));
        Instant start = H_SFN_0.plus(HYPERFRAME.multipliedBy(hyperframe)).plusMillis(10L * sfn);
        Instant end = start.plus(edrx.window());

        assertThat(H_SFN_0.plus(edrx.untilWindow(UE, H_SFN_0))).isEqualTo(start);
        assertThat(edrx.untilWindow(UE, start.minusNanos(1))).hasNanos(1);
        assertThat(edrx.untilWindow(UE, start)).isZero();
        assertThat(edrx.untilWindow(UE, end.minusNanos(1))).isZero();
        assertThat(edrx.untilWindow(UE, end)).isEqualTo(edrx.cycle().minus(edrx.window()));
    }

    /** With 14 hyperframes, this UE's last one is 1018, and its next is 10 of the next round. */
    @Test
    void aCycleThatDoesNotDivideTheHyperframeNumbersStartsAgainWithThem() {
        Edrx edrx = new Edrx(HYPERFRAME.multipliedBy(14), ofMillis(1280));
        Instant lastEnd = H_SFN_0.minus(HYPERFRAME.multipliedBy(6)).plusMillis(5120 + 1280);
        assertThat(edrx.untilWindow(UE, lastEnd.minusMillis(1))).isZero();
        assertThat(edrx.untilWindow(UE, lastEnd))
                .isEqualTo(HYPERFRAME.multipliedBy(16).minus(edrx.window()));
    }

    @Test
    void theShortestCycleAlwaysListens() {
        Edrx edrx = new Edrx(ofMillis(5120), ofMillis(1280));
        for (int second = 0; second < 11; second++) {
            assertThat(edrx.untilWindow(UE, H_SFN_0.plusSeconds(second))).isZero();
        }
    }

    @Property(seed = "1", tries = 500)
    void whoeverWaitsAsToldIsInAWindow(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Edrx edrx = Edrx.CODING.decode(Octets.random(random, 1));
        STmsi ue = new STmsi(1, random.nextInt());
        Instant now = Instant.ofEpochSecond(random.nextLong(1L << 32), random.nextInt(1_000_000_000));
        Duration wait = edrx.untilWindow(ue, now);

        assertThat(wait).isBetween(Duration.ZERO, edrx.cycle().multipliedBy(2));
        assertThat(edrx.untilWindow(ue, now.plus(wait))).isZero();
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 5120, 1280", "60, 5, 61440, 5120", "300, 2, 327680, 2560", "86400, 60, 2621440, 20480"})
    void anyWishBecomesTheNearestCodedValues(long cycle, long window, long cycleMillis, long windowMillis) {
        assertThat(Edrx.nearest(ofSeconds(cycle), ofSeconds(window)))
                .isEqualTo(new Edrx(ofMillis(cycleMillis), ofMillis(windowMillis)));
    }

    @Test
    void theCyclesOfNarrowbandAreTakenForTheLongestOfWideband() {
        assertThat(Edrx.CODING.decode(Octets.of(0x0f))).isEqualTo(Edrx.CODING.decode(Octets.of(0x0d)));
    }
}
