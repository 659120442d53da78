package pecan.sim.steps;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.config.MmeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;

@Name("restart")
@Doc("Starts a node that has crashed, and waits until it is ready and, for an MME, has its eNBs back.")
public record RestartStep(@Doc("The node.") @Shorthand String node) implements Action {
    private static final Duration ENB_PATIENCE = ofSeconds(30);

    @Override
    public void check(Cast cast) {
        cast.requireOwnCore();
    }

    @Override
    public Step<String> perform(Stage stage) {
        return stage.backstage()
                .restart(stage.ownNode(node))
                .then(() -> stage.core().node(node).kind() == NodeKind.MME ? awaitEnbs(stage) : Step.done())
                .map(done -> node + " is ready");
    }

    /** An eNB learns that its association is gone from its next heartbeat. */
    private Step<Void> awaitEnbs(Stage stage) {
        MmeConfig mme = stage.core().node(node).config().mme();
        long expected = stage.simulator().enbs().stream()
                .filter(enb -> enb.cells().stream()
                        .anyMatch(
                                cell -> cell.isActive() && mme.serves(cell.tai().tac())))
                .count();
        return Mismatch.retried(
                        stage,
                        ENB_PATIENCE,
                        () -> stage.admin().ask(node, MmeApi.STATE).map(state -> {
                            if (state.enbs().size() < expected) {
                                throw new Mismatch(
                                        expected + " eNBs at " + node,
                                        state.enbs().size());
                            }
                            return "";
                        }))
                .then(stage.audit()::begin);
    }
}
