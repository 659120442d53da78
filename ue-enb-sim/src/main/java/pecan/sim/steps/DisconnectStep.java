package pecan.sim.steps;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.admin.PdnName;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.Ue;

@Name("disconnect")
@Doc("Ends one of a UE's PDN connections.")
public record DisconnectStep(
        @Doc("The UE.") Located<String> ue,
        @Doc("The APN.") Apn apn,

        @Doc("Who starts it. The eNB does so by E-RAB Release Indication.") @Default("ue")
        Initiator by,

        @Doc("Expects the network to refuse the UE in this way.") @Nullable
        Rejection rejected)
        implements UeAction {

    public enum Initiator {
        UE,
        ENB,
        MME,
        PGW
    }

    @Override
    public Step<String> perform(Stage stage, Ue device) {
        PdnConnection pdn = Stage.connectionOf(device, apn);
        PdnName request = new PdnName(device.profile().imsi(), apn);
        Step<?> ending = switch (by) {
            case UE -> device.sessions().disconnect(pdn);
            case ENB -> stage.atEnb(device).dropBearer(pdn.defaultBearer());
            case MME -> stage.admin().call(stage.mmeOf(device), MmeApi.DISCONNECT, request);
            case PGW ->
                stage.admin()
                        .call(
                                stage.core()
                                        .networkOf(pdn.address())
                                        .orElseThrow(() -> new Failure(pdn.address() + " is in no configured pool"))
                                        .pgw()
                                        .name(),
                                GatewayApi.DISCONNECT,
                                request);
        };
        return Rejection.check(rejected, ending.map(done -> "disconnected from " + apn));
    }
}
