package pecan.sim.steps;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.PdnType;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.PdnOptions;
import pecan.sim.ue.Ue;

@Name("connect")
@Doc("An attached UE opens another PDN connection.")
public record ConnectStep(
        @Doc("The UE.") Located<String> ue,
        @Doc("The APN.") Apn apn,
        @Doc("The IP versions to ask for.") @Default("ipv4") PdnType pdnType,
        @Doc("A login for the APN.") PdnOptions.@Nullable Login login,

        @Doc("Expects the network to refuse in this way.") @Nullable
        Rejection rejected)
        implements UeAction {
    @Override
    public Step<String> perform(Stage stage, Ue device) {
        Stage.connectionOf(device, null);
        return Rejection.check(
                rejected,
                device.sessions()
                        .connect(new PdnOptions(apn, pdnType, false, login))
                        .then(pdn -> AttachStep.configured(stage, pdn))
                        .map(PdnConnection::toString));
    }
}
