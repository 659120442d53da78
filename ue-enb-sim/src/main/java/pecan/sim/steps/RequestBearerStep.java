package pecan.sim.steps;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.qos.FlowQos;
import pecan.protocols.qos.Qci;
import pecan.runtime.config.FlowConfig;
import pecan.runtime.config.RatePair;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.Ue;
import pecan.sim.ue.UeSessions;

@Name("request-bearer")
@Doc("A UE asks for a QoS for some flows. Without flows, it asks for a new rate for those that it has with this QCI.")
public record RequestBearerStep(
        @Doc("The UE.") Located<String> ue,

        @Doc("The PDN connection. By default the first.") @Nullable
        Apn apn,

        @Doc("The QCI.") Qci qci,

        @Doc("The guaranteed rate, for a QCI that has one.") @Nullable
        RatePair gbr,

        @Doc("The packets that it is for.") List<FlowConfig> flows,

        @Doc("Expects the network to refuse in this way.") @Nullable
        Rejection rejected)
        implements UeAction {
    public RequestBearerStep {
        if (qci.isGuaranteed() != (gbr != null)) {
            throw new IllegalArgumentException("gbr goes with a QCI that has a guaranteed rate, such as 1 to 4");
        }
        if (!UeSessions.describe(flows.stream().map(FlowConfig::filter).toList())
                .fits()) {
            throw new IllegalArgumentException(
                    "the flows do not fit one message; it holds up to 15, and fewer of IPv6");
        }
    }

    @Override
    public Step<String> perform(Stage stage, Ue device) {
        PdnConnection pdn = Stage.connectionOf(device, apn);
        FlowQos qos = gbr == null ? new FlowQos(qci) : new FlowQos(qci, gbr.rates(), gbr.rates());
        Step<Ebi> granted = flows.isEmpty()
                ? device.sessions().changeResources(Stage.dedicatedBearerOf(pdn, qci), qos)
                : device.sessions()
                        .requestResources(
                                pdn, qos, flows.stream().map(FlowConfig::filter).toList());
        return Rejection.check(rejected, granted.map(ebi -> "QCI " + qci + " on bearer " + ebi));
    }
}
