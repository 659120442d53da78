package pecan.sim.steps;

import java.time.Duration;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Durations;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;

@Name("wait")
@Doc("Lets time pass. In a virtual run that takes none.")
public record WaitStep(@Doc("How long.") @Shorthand Duration time) implements Action {
    @Override
    public Step<String> perform(Stage stage) {
        return stage.env().pause(time).map(done -> Durations.format(time));
    }
}
