package pecan.sim.steps;

import java.util.List;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;

@Name("try")
@Doc("Starts steps, which run in turn, and goes on at once. It does not matter whether they succeed.")
public record TryStep(@Doc("The steps.") @Shorthand List<Located<Action>> steps) implements Action {

    @Override
    public void check(Cast cast) {
        cast.check(steps);
    }

    @Override
    public Step<String> perform(Stage stage) {
        stage.play(steps);
        return Step.of("started");
    }
}
