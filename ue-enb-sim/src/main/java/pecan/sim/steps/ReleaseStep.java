package pecan.sim.steps;

import pecan.protocols.s1ap.Cause;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.Ue;

@Name("release")
@Doc("The eNB releases a UE for inactivity, which makes it idle.")
public record ReleaseStep(@Doc("The UE.") @Shorthand Located<String> ue) implements UeAction {
    @Override
    public Step<String> perform(Stage stage, Ue device) {
        return stage.atEnb(device)
                .askForRelease(Cause.USER_INACTIVITY)
                .then(device::awaitRelease)
                .map(done -> "idle");
    }
}
