package pecan.sim.steps;

import pecan.runtime.document.Doc;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;

@Name("crash")
@Doc("Ends a node at once, without a word to its peers.")
public record CrashStep(@Doc("The node.") @Shorthand String node) implements Action {

    @Override
    public void check(Cast cast) {
        cast.requireOwnCore();
    }

    @Override
    public Step<String> perform(Stage stage) {
        return stage.lifecycle().crash(stage.ownNode(node)).map(done -> node + " is gone");
    }
}
