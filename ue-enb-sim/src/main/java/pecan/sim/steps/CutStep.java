package pecan.sim.steps;

import java.time.Duration;
import java.util.List;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Name;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;

@Name("cut")
@Doc("Cuts the link between two parties for a time, and goes on to the next step. Only a virtual run can.")
public record CutStep(
        @Doc("Two nodes or eNBs, such as [mme, enb1].") List<String> between,

        @Doc("How long nothing passes, either way.") @Name("for")
        Duration time)
        implements Action {

    public CutStep {
        DisturbStep.requireTwo(between);
    }

    @Override
    public Step<String> perform(Stage stage) {
        return new DisturbStep(between, 1, 0, Duration.ZERO, time).perform(stage);
    }
}
