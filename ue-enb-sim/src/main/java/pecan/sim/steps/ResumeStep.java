package pecan.sim.steps;

import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.CallEnds;
import pecan.sim.scenario.Stage;

@Name("resume")
@Doc("The end that has put a call on hold takes it off.")
public record ResumeStep(
        @Doc("The call.") @Shorthand @Default("call") Located<String> call,
        @Doc("Which end does it.") @Default("caller") CallEnds.Side by)
        implements CallAction {
    @Override
    public Step<String> perform(Stage stage, CallEnds ends) {
        return ends.end(by).hold(false).map(done -> call.value() + ", resumed");
    }
}
