package pecan.junit;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import pecan.deploy.core.CaptureFile;
import pecan.deploy.run.Ladder;
import pecan.deploy.run.Script;
import pecan.deploy.run.VirtualRun;
import pecan.runtime.capture.Frame;
import pecan.runtime.capture.Recorder;
import pecan.runtime.capture.Scope;
import pecan.runtime.capture.Signal;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Located;
import pecan.runtime.document.Node;
import pecan.runtime.document.Origin;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.store.MemoryStorage;
import pecan.runtime.virtual.VirtualWorld;
import pecan.sim.steps.Action;
import pecan.sim.steps.WaitStep;
import pecan.sim.ue.Ue;

/** One test's core once it has started: its world, and what has been recorded there. */
final class Session {
    private static final int MESSAGES_SHOWN = 30;

    private final long seed;
    private final VirtualWorld world;
    private final List<Frame> frames = new ArrayList<>();
    private final VirtualRun run;

    /** What {@link #play} reads. */
    record Steps(List<Located<Action>> steps) {}

    Session(Setup setup, Script script) {
        seed = setup.seed();
        world = new VirtualWorld(seed);
        run = new VirtualRun(
                world,
                new Deployment(setup.settings()),
                script,
                (_, signals) -> recorder(signals),
                Set.of(Scope.Extra.PACKETS),
                new MemoryStorage(),
                _ -> {});
    }

    void begin() {
        await(run.scenario().begin());
    }

    /** As a step, so that a guard can fail it. */
    void advance(Duration time) {
        await(run.scenario().goOn(List.of(new Located<>(new WaitStep(time), Origin.of("advance")))));
    }

    /** @param steps a sequence, as under a scenario's {@code steps} */
    void play(Node steps) {
        Origin origin = steps.origin();
        Node document = new Node.Mapping(List.of(new Node.Entry("steps", origin, steps)), origin);
        await(run.scenario().goOn(Binder.bind(Steps.class, document).steps()));
    }

    List<Ue> ues(String name) {
        return run.scenario().ues(new Located<>(name, Origin.of("VirtualEpc.ue")));
    }

    Instant now() {
        return world.now();
    }

    List<Signal> signals() {
        return run.signals();
    }

    void writeCapture(Path file) {
        try (CaptureFile capture = new CaptureFile(file)) {
            frames.forEach(capture.recorder(run.names(), _ -> {})::add);
        }
    }

    void end(boolean audited) {
        try (run) {
            String failure =
                    audited ? world.await(run.scenario().endAfter(Step.done())).failure() : null;
            if (failure != null) {
                throw failed(failure);
            }
        }
    }

    private void await(Step<Void> steps) {
        try {
            world.await(steps);
        } catch (Failure failure) {
            throw failed(failure.reason());
        }
    }

    private AssertionError failed(String reason) {
        return new AssertionError(
                reason + "\nThe last messages, with seed " + seed + ":\n" + Ladder.of(signals(), MESSAGES_SHOWN));
    }

    private Recorder recorder(Consumer<Signal> signals) {
        return new Recorder() {
            @Override
            public void add(Frame frame) {
                frames.add(frame);
            }

            @Override
            public void add(Signal signal) {
                signals.accept(signal);
            }
        };
    }
}
