package pecan.sim.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pecan.runtime.admin.Admin;
import pecan.runtime.capture.Signal;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.Located;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.sim.steps.Action;
import pecan.sim.steps.AuditStep;
import pecan.sim.traffic.Flow;
import pecan.sim.ue.Ue;

/** Plays a scenario: S1 and X2 Setup, each step in turn, and the audit. */
public final class ScenarioRun {
    /**
     * How a run went.
     *
     * @param failure where and why it stopped, or null if it passed
     */
    public record Verdict(@Nullable String failure, List<Signal> signals) {}

    private final Stage stage;
    private final Scenario scenario;
    private final Cast cast;
    private final Consumer<String> progress;

    public ScenarioRun(
            Environment env,
            Deployment core,
            Admin admin,
            Backstage backstage,
            CallFlow callFlow,
            Scenario scenario,
            Consumer<String> progress) {
        this.scenario = scenario;
        this.progress = progress;
        stage = new Stage(env, core, admin, backstage, callFlow, scenario, progress);
        cast = new Cast(scenario);
        cast.check(scenario.steps());
    }

    /** Plays the whole scenario. This step does not fail. */
    public Step<Verdict> play() {
        return endAfter(begin());
    }

    /** Brings the eNBs up, and plays the scenario's steps. */
    public Step<Void> begin() {
        return stage.perform(() -> stage.open().then(() -> stage.play(scenario.steps())));
    }

    /** Plays more steps, once those before have ended. They may name the flows and calls of those. */
    public Step<Void> goOn(List<Located<Action>> steps) {
        cast.check(steps);
        return stage.perform(() -> stage.play(steps));
    }

    /** A UE, or the members of a group. */
    public List<Ue> ues(Located<String> name) {
        cast.requireUe(name);
        return stage.ues(name.value());
    }

    /** Leaves the core at once, with no faults set and no eNB connected. */
    public Step<Void> abandon() {
        return stage.mishaps().end().onFailure(_ -> Step.done()).then(stage.simulator()::stop);
    }

    /** Ends the run with the audit, if those steps succeed. This step does not fail. */
    public Step<Verdict> endAfter(Step<Void> steps) {
        return steps.always(() -> stage.flows().values().forEach(flows -> flows.forEach(Flow::stop)))
                .then(stage.mishaps()::end)
                .then(() -> new AuditStep().perform(stage))
                .always(stage.handovers()::end)
                .map(outcome -> {
                    progress.accept("audit: " + outcome);
                    return Optional.<String>empty();
                })
                .onFailure(failure ->
                        stage.mishaps().end().onFailure(_ -> Step.done()).map(done -> Optional.of(failure.reason())))
                .then(failure -> stage.simulator()
                        .stop()
                        .then(stage::catchUp)
                        .map(done -> new Verdict(
                                failure.orElse(null),
                                List.copyOf(stage.callFlow().signals()))));
    }
}
