package pecan.sim.steps;

import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.Ue;

@Name("deregister")
@Doc("A UE ends its registration with the call server.")
public record DeregisterStep(@Doc("The UE.") @Shorthand Located<String> ue) implements UeAction {
    @Override
    public Step<String> perform(Stage stage, Ue device) {
        return stage.simulator().telephony().phoneOf(device).deregister().map(done -> "not registered");
    }
}
