package pecan.sim.steps;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.Ue;

@Name("tau")
@Doc("A UE makes a tracking area update now. It makes periodic ones, and those for a new area, by itself.")
public record TauStep(
        @Doc("The UE.") @Shorthand Located<String> ue,

        @Doc("Sets the active flag, which asks for the bearers too.") @Default("false")
        boolean active,

        @Doc("PDN connections that the UE first drops by itself, so that its bearer status lacks them.")
        List<Apn> without,

        @Doc("Expects the network to refuse in this way.") @Nullable
        Rejection rejected)
        implements UeAction {
    @Override
    public Step<String> perform(Stage stage, Ue device) {
        Stage.connectionOf(device, null);
        without.forEach(apn ->
                device.registration().remove(Stage.connectionOf(device, apn).defaultBearer()));
        boolean wasConnected = device.isConnected();
        return Rejection.check(
                rejected,
                device.update(active)
                        .then(() -> active || wasConnected ? device.requestService() : device.awaitRelease())
                        .map(done -> "updated"));
    }
}
