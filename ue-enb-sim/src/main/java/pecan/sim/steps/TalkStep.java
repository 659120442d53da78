package pecan.sim.steps;

import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.CallEnds;
import pecan.sim.scenario.Stage;

@Name("talk")
@Doc("One end sends RTP from now on although the call rings or is held, to show that the gates stop it.")
public record TalkStep(
        @Doc("The call.") @Shorthand @Default("call") Located<String> call,
        @Doc("Which end does it.") @Default("caller") CallEnds.Side by)
        implements CallAction {
    @Override
    public Step<String> perform(Stage stage, CallEnds ends) {
        return Step.done().thenDo(ends.end(by)::sendRegardless).map(done -> call.value() + ", sending");
    }
}
