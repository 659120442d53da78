package pecan.sim.steps;

import java.util.Collections;
import java.util.List;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Range;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;

@Name("repeat")
@Doc("Performs steps in order, several times over.")
public record RepeatStep(
        @Doc("The steps.") @Shorthand List<Located<Action>> steps,

        @Doc("How often.") @Default("1") @Range(min = 1, max = 1e6)
        int times)
        implements Action {
    @Override
    public void check(Cast cast) {
        cast.check(steps);
    }

    @Override
    public Step<String> perform(Stage stage) {
        return Step.inTurn(Collections.nCopies(times, steps), stage::play).map(done -> times + " times");
    }
}
