package pecan.sim.steps;

import pecan.runtime.document.Doc;
import pecan.runtime.document.Name;
import pecan.runtime.step.Step;
import pecan.sim.audit.Invariants;
import pecan.sim.scenario.Stage;

@Name("guard")
@Doc(
        "From now on the scenario fails if an address or a TEID is held twice, a packet reaches the wrong UE, an MME uses a key"
                + " twice with one COUNT, or more is debited than was forwarded. Only a virtual run can.")
public record GuardStep() implements Action {

    @Override
    public Step<String> perform(Stage stage) {
        new Invariants(stage.core(), stage.admin(), stage.simulator(), stage::abort)
                .start(stage.backstage()::watchKeys);
        return Step.of("on");
    }
}
