package pecan.sim.steps;

import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.Ue;

@Name("power-off")
@Doc("A UE falls silent without a detach, as when its battery is pulled.")
public record PowerOffStep(@Doc("The UE.") @Shorthand Located<String> ue) implements UeAction {
    @Override
    public Step<String> perform(Stage stage, Ue device) {
        device.powerOff();
        return Step.of("silent");
    }
}
