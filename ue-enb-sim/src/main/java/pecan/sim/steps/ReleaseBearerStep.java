package pecan.sim.steps;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.qos.Qci;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.EpsBearer;
import pecan.sim.ue.Ue;

@Name("release-bearer")
@Doc("Gives up a dedicated bearer from the radio side. A UE may give up only the flows that it has asked for.")
public record ReleaseBearerStep(
        @Doc("The UE.") Located<String> ue,

        @Doc("The PDN connection. By default the first.") @Nullable
        Apn apn,

        @Doc("The bearer's QCI.") Qci qci,

        @Doc("Who starts it. The eNB does so by E-RAB Release Indication.") @Default("ue")
        Initiator by,

        @Doc("Expects the network to refuse the UE in this way.") @Nullable
        Rejection rejected)
        implements UeAction {
    public enum Initiator {
        UE,
        ENB
    }

    @Override
    public Step<String> perform(Stage stage, Ue device) {
        EpsBearer bearer = Stage.dedicatedBearerOf(Stage.connectionOf(device, apn), qci);
        Step<?> ending = by == Initiator.UE
                ? device.sessions().releaseResources(bearer)
                : stage.atEnb(device).dropBearer(bearer.ebi());
        return Rejection.check(rejected, ending.map(done -> "bearer " + bearer.ebi() + " released"));
    }
}
