package pecan.sim.steps;

import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import pecan.protocols.qos.BitRate;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;
import pecan.sim.traffic.Flow;

/** Measures how fast a flow arrives. For a group, that is all its flows together. */
final class RateCheck {
    private static final Duration WINDOW = ofSeconds(2);
    private static final double TOLERANCE = 0.03;

    private final Stage stage;
    private final String name;
    private final List<Flow> flows;
    private final BitRate expected;

    RateCheck(Stage stage, String name, BitRate expected) {
        this.stage = stage;
        this.name = name;
        this.expected = expected;
        flows = requireNonNull(stage.flows().get(name));
    }

    /** Measures again after a miss, for as long as another window fits into the time. */
    Step<String> run(Duration within) {
        long startNanos = stage.env().nanoTime();
        long before = receivedBits();
        return stage.env().pause(WINDOW).then(() -> {
            double seconds = (stage.env().nanoTime() - startNanos) / 1e9;
            double rate = (receivedBits() - before) / seconds;
            double onePacketEach = flows.stream().mapToLong(Flow::packetSize).sum() * 8 / seconds;
            BitRate measured = BitRate.kbps(Math.round(rate / 1000));
            if (Math.abs(rate - expected.bitsPerSecond())
                    <= Math.max(TOLERANCE * expected.bitsPerSecond(), onePacketEach)) {
                return Step.of(name + ", " + measured);
            }
            Duration left = within.minus(WINDOW);
            if (left.compareTo(WINDOW) < 0) {
                throw new Mismatch(expected + " in flow " + name, measured);
            }
            return run(left);
        });
    }

    private long receivedBits() {
        return flows.stream().mapToLong(Flow::receivedBytes).sum() * 8;
    }
}
