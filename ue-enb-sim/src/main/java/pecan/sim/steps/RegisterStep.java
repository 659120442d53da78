package pecan.sim.steps;

import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.ims.Phone;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.Ue;

@Name("register")
@Doc("A UE opens its IMS connection, unless it has one, and registers with the call server.")
public record RegisterStep(@Doc("The UE.") @Shorthand Located<String> ue) implements UeAction {
    @Override
    public Step<String> perform(Stage stage, Ue device) {
        Phone phone = stage.simulator().telephony().phoneOf(device);
        return phone.register().map(done -> phone.uri());
    }
}
