package pecan.sim.steps;

import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.CallEnds;
import pecan.sim.scenario.Stage;

@Name("hold")
@Doc("One end puts a call on hold: it goes on sending, and no longer receives.")
public record HoldStep(
        @Doc("The call.") @Shorthand @Default("call") Located<String> call,
        @Doc("Which end does it.") @Default("caller") CallEnds.Side by)
        implements CallAction {
    @Override
    public Step<String> perform(Stage stage, CallEnds ends) {
        return ends.end(by).hold(true).map(done -> call.value() + ", on hold");
    }
}
