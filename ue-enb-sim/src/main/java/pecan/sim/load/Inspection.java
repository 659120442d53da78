package pecan.sim.load;

import static java.time.Duration.ofMillis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import pecan.runtime.step.Step;
import pecan.sim.Simulator;
import pecan.sim.audit.Audit;
import pecan.sim.enb.RadioPolicy;
import pecan.sim.load.fleet.Fleet;

/** Checks a core after a load: by the audit while its whole state is cheap to fetch, and beyond that by its counts. */
public final class Inspection {
    /** The most UEs with which a node is asked for its whole state. */
    public static final int MOST_UES = 20_000;

    private static final Duration BETWEEN_LOOKS = ofMillis(100);
    private static final int LOOKS = 50;

    public enum Depth {
        FULL,
        COUNTS
    }

    private final Testbed bed;
    private final Census before;
    private final Depth depth;
    private final Audit audit;

    /** Notes what the core holds already. Call this and all else from outside the environment's thread. */
    public Inspection(Testbed bed) {
        this.bed = bed;
        before = bed.isLive() ? Census.of(bed.core()) : Census.EMPTY;
        depth = !bed.isLive() || before.registeredUes() + bed.sims().size() <= MOST_UES ? Depth.FULL : Depth.COUNTS;
        // With a simulator that has no UEs, the audit compares the nodes with each other.
        audit = new Audit(bed.core(), bed.admin(), new Simulator(bed.env(), bed.core(), RadioPolicy.DEFAULT));
        if (depth == Depth.FULL) {
            bed.await(audit::begin);
        }
    }

    public Depth depth() {
        return depth;
    }

    /** None for a clean core. Procedures that are under way get a few seconds to end. */
    public List<String> findings(Fleet fleet) {
        List<String> findings = new ArrayList<>();
        if (depth == Depth.FULL) {
            findings.addAll(bed.await(audit::run));
        }
        // Other people's UEs may come and go, so where there are any the counts are only the last resort.
        if (bed.isLive() && (depth == Depth.COUNTS || before.equals(Census.EMPTY))) {
            findings.addAll(bed.await(() -> compareCounts(fleet, LOOKS)));
        }
        return findings;
    }

    private Step<List<String>> compareCounts(Fleet fleet, int looksLeft) {
        return bed.env()
                .offload(() -> Census.of(bed.core()))
                .map(now -> now.differences(before, fleet.attached().size(), fleet.failed()))
                .then(differences -> differences.isEmpty() || looksLeft == 1
                        ? Step.of(differences)
                        : bed.env().pause(BETWEEN_LOOKS).then(() -> compareCounts(fleet, looksLeft - 1)));
    }
}
