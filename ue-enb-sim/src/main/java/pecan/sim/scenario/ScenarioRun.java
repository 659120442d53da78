package pecan.sim.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pecan.runtime.admin.Admin;
import pecan.runtime.capture.Signal;
import pecan.runtime.config.Deployment;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.sim.steps.AuditStep;
import pecan.sim.traffic.Flow;

/** Plays a scenario: S1 and X2 Setup, each step in turn, and the audit. */
public final class ScenarioRun {
    /**
     * How a run went.
     *
     * @param failure where and why it stopped, or null if it passed
     */
    public record Verdict(@Nullable String failure, List<Signal> signals) {}

    private ScenarioRun() {}

    /** This step does not fail. */
    public static Step<Verdict> play(
            Environment env,
            Deployment core,
            Admin admin,
            Backstage backstage,
            CallFlow callFlow,
            Scenario scenario,
            Consumer<String> progress) {
        Stage stage = new Stage(env, core, admin, backstage, callFlow, scenario, progress);
        return stage.perform(() -> stage.open().then(() -> stage.play(scenario.steps())))
                .always(() -> stage.flows().values().forEach(flows -> flows.forEach(Flow::stop)))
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
                        .map(done -> new Verdict(failure.orElse(null), List.copyOf(callFlow.signals()))));
    }
}
