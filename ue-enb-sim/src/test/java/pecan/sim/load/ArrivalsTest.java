package pecan.sim.load;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pecan.runtime.step.Step;
import pecan.runtime.virtual.VirtualWorld;
import pecan.runtime.world.Environment;

class ArrivalsTest {
    private final VirtualWorld world = new VirtualWorld(1);
    private final Environment env = world.newEnvironment("load");
    private final List<Long> dueMillis = new ArrayList<>();

    private Arrivals arrivals(Pace pace, long count, Duration length, Duration each) {
        return new Arrivals(env, pace, count, length, due -> {
            dueMillis.add(Duration.ofNanos(due).toMillis());
            return each.isZero() ? Step.done() : env.pause(each);
        });
    }

    @Test
    void anOpenLoopKeepsItsTimetableHoweverSlowTheAnswers() {
        Arrivals arrivals = arrivals(new Pace.FixedRate(4), Long.MAX_VALUE, ofSeconds(1), ofSeconds(10));

        world.await(arrivals.run());

        assertThat(dueMillis).containsExactly(0L, 250L, 500L, 750L);
        assertThat(arrivals.unsent()).isZero();
        assertThat(world.nanoTime()).isEqualTo(ofMillis(10_750).toNanos());
    }

    @Test
    void aClosedLoopStartsOneForEachThatEnds() {
        world.await(arrivals(new Pace.Window(2), 5, Arrivals.NO_DEADLINE, ofMillis(10))
                .run());

        assertThat(dueMillis).containsExactly(0L, 0L, 10L, 10L, 20L);
    }

    @Test
    void aClosedLoopWithNothingToStartStillEnds() {
        world.await(arrivals(new Pace.Window(2), Long.MAX_VALUE, ofMillis(50), Duration.ZERO)
                .run());

        assertThat(world.nanoTime()).isEqualTo(ofMillis(50).toNanos());
    }

    @Test
    void closingWaitsForWhatIsInFlight() {
        Arrivals arrivals = arrivals(new Pace.FixedRate(1), 10, Arrivals.NO_DEADLINE, ofSeconds(3));
        arrivals.run();

        world.await(arrivals.close());

        assertThat(world.nanoTime()).isEqualTo(ofSeconds(3).toNanos());
        assertThat(arrivals.unsent()).isEqualTo(9);
    }
}
