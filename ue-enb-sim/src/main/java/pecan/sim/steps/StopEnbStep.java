package pecan.sim.steps;

import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;

@Name("stop-enb")
@Doc("A cell's eNB fails for the rest of the scenario: its cells go dark, and its associations are aborted.")
public record StopEnbStep(@Doc("The cell.") @Shorthand Located<String> cell) implements Action {
    @Override
    public void check(Cast cast) {
        cast.requireCell(cell);
    }

    @Override
    public Step<String> perform(Stage stage) {
        stage.enb(cell).fail();
        return Step.of(stage.enb(cell).name());
    }
}
