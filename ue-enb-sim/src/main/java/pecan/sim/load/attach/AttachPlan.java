package pecan.sim.load.attach;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pecan.runtime.config.Config;
import pecan.runtime.document.BadInputException;
import pecan.sim.load.Bounds;
import pecan.sim.load.fleet.Procedure;

/**
 * What a signalling load test is to do. Bad values throw {@link BadInputException}, in the command line's words.
 *
 * @param rate procedures a second, of the mix if there is one; null for as many as the core takes
 * @param mix null to attach each UE once, and no more
 * @param duration of the mix
 * @param idle whether each UE is released after its attach
 * @param heedlessEnbs how many of the eNBs take no notice of Overload Start
 */
public record AttachPlan(
        int ues, @Nullable Long rate, @Nullable Mix mix, Duration duration, boolean idle, int heedlessEnbs) {
    private static final long HIGHEST_RATE = 1_000_000;

    public AttachPlan {
        Bounds.checkUes(ues);
        Bounds.checkDuration(duration);
        if (heedlessEnbs < 0 || heedlessEnbs > AttachLoad.ENBS) {
            throw new BadInputException("--ignore-overload must be from 0 to " + AttachLoad.ENBS);
        }
        Bounds.checkRate(rate, HIGHEST_RATE, "procedures");
        if (idle && mix != null && mix.has(Procedure.HANDOVER)) {
            throw new BadInputException("--idle leaves no UE connected for the handovers of --mix");
        }
    }

    /** Throws {@link BadInputException} unless a core with this configuration can carry the plan out. */
    public void check(Config config) {
        if (mix != null && mix.has(Procedure.HANDOVER) && config.sim().enbs().size() < 4) {
            throw new BadInputException("handovers need two eNBs; widen sim.enbs to /30 or more");
        }
    }

    /** In a mix the UEs rest as its procedures need them, and half of them each way if it needs both. */
    boolean restsIdle(int ue) {
        if (mix == null || !(mix.has(Procedure.SERVICE_REQUEST) || mix.has(Procedure.TAU))) {
            return idle;
        }
        return !mix.has(Procedure.HANDOVER) || ue % 2 == 0;
    }
}
