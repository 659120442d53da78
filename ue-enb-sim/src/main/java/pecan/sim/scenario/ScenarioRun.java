package pecan.sim.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pecan.runtime.capture.Signal;
import pecan.runtime.document.Located;
import pecan.runtime.document.Names;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.sim.steps.Action;
import pecan.sim.steps.AuditStep;
import pecan.sim.traffic.Flow;

/** Plays a scenario: S1 Setup, each step in turn, and the audit. */
public final class ScenarioRun {
    /**
     * How a run went.
     *
     * @param failure where and why it stopped, or null if it passed
     */
    public record Verdict(@Nullable String failure, List<Signal> signals) {}

    private final Scenario scenario;
    private final Stage stage;
    private final Consumer<String> progress;

    /** @param progress is told what each step has done */
    public ScenarioRun(Scenario scenario, Stage stage, Consumer<String> progress) {
        this.scenario = scenario;
        this.stage = stage;
        this.progress = progress;
    }

    /** This step does not fail. */
    public Step<Verdict> run() {
        return stage.audit()
                .begin()
                .then(stage.simulator()::connect)
                .then(() -> Step.inTurn(scenario.steps(), this::perform))
                .thenDo(() -> stage.flows().values().forEach(Flow::stop))
                .then(() -> new AuditStep().perform(stage).thenDo(outcome -> progress.accept("audit: " + outcome)))
                .map(done -> Optional.<String>empty())
                .onFailure(failure -> Step.of(Optional.of(failure.reason())))
                .then(failure -> stage.catchUp()
                        .map(done -> new Verdict(
                                failure.orElse(null),
                                List.copyOf(stage.callFlow().signals()))))
                .then(verdict -> leave().map(done -> verdict));
    }

    private Step<Void> perform(Located<Action> step) {
        String name = Names.of(step.value().getClass());
        return Step.start(() -> step.value().perform(stage))
                .thenDo(outcome -> progress.accept(name + ": " + outcome))
                .onFailure(failure -> Step.failed(new Failure(step.origin() + ": " + name + ": " + failure.reason())));
    }

    private Step<Void> leave() {
        stage.flows().values().forEach(Flow::stop);
        return stage.simulator().stop();
    }
}
