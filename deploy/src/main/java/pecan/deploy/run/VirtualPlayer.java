package pecan.deploy.run;

import java.time.Instant;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.CaptureFile;
import pecan.deploy.log.VirtualLog;
import pecan.runtime.capture.Scope;
import pecan.runtime.config.Deployment;
import pecan.runtime.store.MemoryStorage;
import pecan.runtime.virtual.VirtualWorld;
import pecan.sim.scenario.ScenarioRun;

/** Plays each scenario on a new virtual core. Each world begins after the last has ended, so one capture holds them all. */
public final class VirtualPlayer implements Player {
    private final Deployment configured;
    private final CaptureFile capture;
    private Set<Scope.Extra> extras = Set.of();
    private final Supplier<MemoryStorage> storages;
    private @Nullable Consumer<String> log;
    private Instant start = VirtualWorld.EPOCH;

    public VirtualPlayer(Deployment configured, CaptureFile capture) {
        this(configured, capture, MemoryStorage::new);
    }

    public VirtualPlayer(Deployment configured, CaptureFile capture, Supplier<MemoryStorage> storages) {
        this.storages = storages;
        this.configured = configured;
        this.capture = capture;
    }

    /** Has the nodes' log lines go there, at the levels of the configuration. */
    public VirtualPlayer logTo(Consumer<String> lines) {
        log = lines;
        return this;
    }

    /** Has it record these too, beside what the capture needs. */
    public VirtualPlayer recording(Set<Scope.Extra> wanted) {
        extras = wanted;
        return this;
    }

    @Override
    public ScenarioRun.Verdict play(Script script, long seed, Consumer<String> progress) {
        VirtualWorld world = new VirtualWorld(seed, start);
        try (VirtualLog _ = log == null
                        ? null
                        : new VirtualLog(
                                world,
                                script.deployment(configured, false).config().log(),
                                log);
                VirtualRun run = new VirtualRun(
                        world,
                        configured,
                        script,
                        capture::recorder,
                        capture.extras(extras),
                        storages.get(),
                        progress)) {
            ScenarioRun.Verdict verdict = world.await(run.scenario().play());
            run.core().stop();
            start = world.now().plusSeconds(1);
            return verdict;
        }
    }
}
