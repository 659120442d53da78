package pecan.sim.steps;

import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.ims.Call;
import pecan.sim.scenario.CallEnds;
import pecan.sim.scenario.Stage;

@Name("hang-up")
@Doc("One end ends a call: by BYE, or before the answer by CANCEL or 603. It reports on the media.")
public record HangUpStep(
        @Doc("The call.") @Shorthand @Default("call") Located<String> call,
        @Doc("Which end does it.") @Default("caller") CallEnds.Side by)
        implements CallAction {
    @Override
    public Step<String> perform(Stage stage, CallEnds ends) {
        return ends.end(by)
                .hangUp()
                .then(() -> stage.env()
                        .within(
                                Stage.PATIENCE,
                                "the other end still has the call",
                                Step.all(ends.ends().stream().map(Call::ended).toList())))
                .map(done -> call.value() + ", " + ends.report());
    }
}
