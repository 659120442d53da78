package pecan.sim.scenario;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import pecan.runtime.step.Step;
import pecan.sim.ue.Ue;

/** Tells of each handover: its kind, and how long it interrupted the UE. */
final class HandoverReport {

    private final Consumer<String> progress;
    private final Set<Step<Duration>> awaited = new LinkedHashSet<>();

    HandoverReport(Consumer<String> progress) {
        this.progress = progress;
    }

    void watch(Ue ue, String name) {
        ue.radio().onHandover(handover -> {
            String kind = switch (handover.kind()) {
                case INTRA_ENB -> "within the eNB";
                case X2 -> "by X2";
                case S1 -> "by S1";
            };
            String line = "handover: " + name + ", " + handover.from() + " to " + handover.to() + " " + kind
                    + ", interrupted for " + millis(handover.interruption());
            Step<Duration> gap = handover.downlinkGap();
            awaited.add(gap);
            gap.always(() -> awaited.remove(gap))
                    .whenEnded(
                            time -> progress.accept(line + ", with a gap of " + millis(time) + " in the downlink"),
                            none -> progress.accept(line));
        });
    }

    /** Tells of those whose flows have not gone on. */
    void end() {
        List.copyOf(awaited).forEach(gap -> gap.cancel("the scenario has ended"));
    }

    private static String millis(Duration time) {
        return String.format(Locale.ROOT, "%.1f ms", time.toNanos() / 1e6);
    }
}
