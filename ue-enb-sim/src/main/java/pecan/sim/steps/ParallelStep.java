package pecan.sim.steps;

import java.util.List;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;

@Name("parallel")
@Doc("Starts steps at the same moment, and ends when all have. A repeat among them makes a sequence.")
public record ParallelStep(@Doc("The steps.") @Shorthand List<Located<Action>> steps) implements Action {
    @Override
    public void check(Cast cast) {
        cast.check(steps);
    }

    @Override
    public Step<String> perform(Stage stage) {
        return Step.all(steps.stream().map(step -> stage.play(List.of(step))).toList())
                .map(done -> steps.size() + " steps");
    }
}
