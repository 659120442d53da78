package pecan.protocols.qos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class PolicerTest {
    private long now;

    /** Offers packets at a rate for a time, and gives the bytes that passed. */
    private long offer(Policer policer, long bitsPerSecond, int size, long millis) {
        long start = now;
        long passed = 0;
        for (long sent = 0; now - start < millis * 1_000_000; sent += size) {
            passed += policer.admits(size) ? size : 0;
            now = start + (long) ((sent + size) * 8e9 / bitsPerSecond);
        }
        return passed;
    }

    @Property(seed = "1", tries = 60)
    void twiceTheRateIsHeldToTheRateWithinAPacket(
            @ForAll @LongRange(min = 8_000, max = 100_000_000) long rate,
            @ForAll @IntRange(min = 40, max = 1500) int size) {
        Policer policer = new Policer(new BitRate(rate), () -> now);
        offer(policer, 2 * rate, size, 3000);

        long start = now;
        long passed = offer(policer, 2 * rate, size, 2000);
        assertThat((double) passed).isCloseTo((now - start) * (rate / 8e9), within((double) size));
    }

    @Test
    void aFlowAtTheRateLosesNothing() {
        assertThat(offer(new Policer(BitRate.mbps(8), () -> now), 8_000_000, 1000, 10_000))
                .isEqualTo(10_000_000);
    }

    @Test
    void aPauseEarnsAtMostTwoHundredMilliseconds() {
        Policer policer = new Policer(BitRate.mbps(8), () -> now);
        now += 3_600_000_000_000L;

        assertThat(IntStream.range(0, 1000).filter(_ -> policer.admits(1000)).count())
                .isBetween(200L, 202L);
    }

    @Test
    void aRateOfZeroPassesNothing() {
        assertThat(offer(new Policer(BitRate.ZERO, () -> now), 1_000_000, 100, 1000))
                .isZero();
    }
}
