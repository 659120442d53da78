package pecan.sim.steps;

import org.jspecify.annotations.Nullable;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.Ue;

@Name("service-request")
@Doc("An idle UE asks for its bearers back. Uplink traffic does the same by itself.")
public record ServiceRequestStep(
        @Doc("The UE.") @Shorthand Located<String> ue,

        @Doc("Expects the network to refuse in this way.") @Nullable
        Rejection rejected)
        implements UeAction {
    @Override
    public Step<String> perform(Stage stage, Ue device) {
        return Rejection.check(rejected, device.requestService().map(done -> "connected"));
    }
}
