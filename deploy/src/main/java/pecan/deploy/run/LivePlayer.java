package pecan.deploy.run;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import pecan.deploy.core.CaptureFile;
import pecan.deploy.core.Cleanup;
import pecan.deploy.core.CoreLease;
import pecan.deploy.core.LiveRecording;
import pecan.deploy.core.StateFolder;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.security.Key;
import pecan.runtime.capture.Scope;
import pecan.runtime.capture.Timeline;
import pecan.runtime.config.Deployment;
import pecan.runtime.live.LiveEnvironment;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Harm;
import pecan.sim.scenario.Backstage;
import pecan.sim.scenario.CallFlow;
import pecan.sim.scenario.Scenario;
import pecan.sim.scenario.ScenarioRun;

/** Plays each scenario against a core of processes, with the simulator in this one. */
public final class LivePlayer implements Player {
    private static final Duration BETWEEN_FETCHES = ofMillis(40);
    private static final Duration FAREWELL = ofSeconds(2);

    private final StateFolder state;
    private final Deployment configured;
    private final CaptureFile capture;
    private Set<Scope.Extra> extras = Set.of();

    public LivePlayer(StateFolder state, Deployment configured, CaptureFile capture) {
        this.state = state;
        this.configured = configured;
        this.capture = capture;
    }

    /** Has it record these too, beside what the capture needs. */
    public LivePlayer recording(Set<Scope.Extra> wanted) {
        extras = wanted;
        return this;
    }

    @Override
    public ScenarioRun.Verdict play(Script script, long seed, Consumer<String> progress) {
        return play(
                script,
                seed,
                progress,
                cleanup -> script.scenario().needsOwnCore()
                        ? CoreLease.own(
                                script.deployment(configured, true),
                                script.scenario().subscribers(),
                                cleanup)
                        : CoreLease.shared(state, configured, cleanup));
    }

    ScenarioRun.Verdict play(Script script, long seed, Consumer<String> progress, Function<Cleanup, CoreLease> cores) {
        Scenario scenario = script.scenario();
        try (Cleanup cleanup = new Cleanup()) {
            cleanup.add(capture::flush);
            CoreLease lease = cores.apply(cleanup);
            Deployment deployment = lease.deployment();
            LiveEnvironment env = new LiveEnvironment("sim", new SplittableRandom(seed));
            cleanup.add(env::close);
            Map<Ipv4Address, String> names = script.names(deployment);
            CallFlow callFlow = new CallFlow(names);
            Timeline timeline =
                    new Timeline(capture.recorder(names, signal -> env.execute(() -> callFlow.add(signal))));
            Scope scope = LiveRecording.scope(names.keySet(), capture.extras(extras), deployment);
            env.tap().record(scope, timeline);
            LiveRecording recording = new LiveRecording(
                    lease.core(),
                    scope,
                    timeline,
                    BETWEEN_FETCHES,
                    time -> env.execute(() -> callFlow.completeUpTo(time)));
            cleanup.add(recording::close);
            cleanup.add(lease::stop);
            lease.start();
            ScenarioRun run = env.await(() -> Step.of(new ScenarioRun(
                    env,
                    deployment,
                    lease.core().admin(env),
                    new Supervised(env, lease, recording),
                    callFlow,
                    scenario,
                    progress)));
            cleanup.add(() -> {
                if (Cleanup.isExiting()) {
                    env.await(() -> env.within(FAREWELL, "the core did not answer", run.abandon())
                            .onFailure(_ -> Step.done())
                            .map(_ -> true));
                }
            });
            ScenarioRun.Verdict verdict = env.await(run::play);
            if (Cleanup.isExiting()) {
                throw new Failure("the run was cut short");
            }
            return verdict;
        }
    }

    private record Supervised(Environment env, CoreLease lease, LiveRecording recording) implements Backstage {
        @Override
        public void disturb(List<Ipv4Address> ones, List<Ipv4Address> others, Harm harm, Duration time) {
            throw virtualOnly();
        }

        @Override
        public void watchKeys(ObjIntConsumer<Key> watcher) {
            throw virtualOnly();
        }

        private static Failure virtualOnly() {
            return new Failure("only a virtual run can do that; add --virtual");
        }

        @Override
        public Step<Void> crash(String node, int atMessage) {
            if (atMessage > 0) {
                throw virtualOnly();
            }
            return env.offload(() -> {
                        recording.collect();
                        lease.supervisor().crash(node);
                        return node;
                    })
                    .ignoreValue();
        }

        @Override
        public Step<Void> restart(String node) {
            return env.offload(() -> {
                        lease.supervisor()
                                .restart(node, () -> recording.join(lease.core().client(node)));
                        lease.supervisor().awaitReady(node);
                        return node;
                    })
                    .ignoreValue();
        }
    }
}
