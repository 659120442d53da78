package pecan.sim.steps;

import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.CallEnds;
import pecan.sim.scenario.Stage;

@Name("answer")
@Doc("The callee answers a call that rings.")
public record AnswerStep(
        @Doc("The call.") @Shorthand @Default("call") Located<String> call) implements CallAction {
    @Override
    public Step<String> perform(Stage stage, CallEnds ends) {
        return ends.callee().answer().map(done -> call.value() + ", answered");
    }
}
