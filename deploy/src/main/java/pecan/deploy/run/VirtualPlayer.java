package pecan.deploy.run;

import java.time.Instant;
import java.util.function.Consumer;
import pecan.deploy.core.CaptureFile;
import pecan.runtime.config.Deployment;
import pecan.runtime.virtual.VirtualWorld;
import pecan.sim.scenario.ScenarioRun;

/** Plays each scenario on a new virtual core. Each world begins after the last has ended, so one capture holds them all. */
public final class VirtualPlayer implements Player {
    private final Deployment configured;
    private final CaptureFile capture;
    private Instant start = VirtualWorld.EPOCH;

    public VirtualPlayer(Deployment configured, CaptureFile capture) {
        this.configured = configured;
        this.capture = capture;
    }

    @Override
    public ScenarioRun.Verdict play(Script script, long seed, Consumer<String> progress) {
        VirtualWorld world = new VirtualWorld(seed, start);
        try (VirtualRun run =
                new VirtualRun(world, configured, script, capture::recorder, capture.isWanted(), progress)) {
            ScenarioRun.Verdict verdict =
                    world.await(run.scenario().endAfter(run.scenario().begin()));
            run.core().stop();
            start = world.now().plusSeconds(1);
            return verdict;
        }
    }
}
