package pecan.sim.steps;

import pecan.runtime.document.Doc;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;

@Name("restart")
@Doc("Starts a node that has crashed, and waits until it is ready.")
public record RestartStep(@Doc("The node.") @Shorthand String node) implements Action {

    @Override
    public void check(Cast cast) {
        cast.requireOwnCore();
    }

    @Override
    public Step<String> perform(Stage stage) {
        return stage.lifecycle().restart(stage.ownNode(node)).map(done -> node + " is ready");
    }
}
