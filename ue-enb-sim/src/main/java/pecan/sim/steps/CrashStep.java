package pecan.sim.steps;

import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Name;
import pecan.runtime.document.Range;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;

@Name("crash")
@Doc("Ends a node without a word to its peers.")
public record CrashStep(
        @Doc("The node.") @Shorthand String node,

        @Doc("In a virtual run: waits until the node is about to send its nth message from now, for up to 5 s.")
        @Default("0")
        @Range(min = 0)
        int atMessage)
        implements Action {

    @Override
    public void check(Cast cast) {
        cast.requireOwnCore();
    }

    @Override
    public Step<String> perform(Stage stage) {
        return stage.audit()
                .beforeCrash(stage.ownNode(node))
                .then(() -> stage.backstage().crash(node, atMessage))
                .map(done -> node + " is gone");
    }
}
