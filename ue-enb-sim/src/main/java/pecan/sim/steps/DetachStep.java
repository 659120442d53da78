package pecan.sim.steps;

import java.util.function.BooleanSupplier;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.HssApi;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Durations;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.Ue;

@Name("detach")
@Doc("Ends a UE's registration.")
public record DetachStep(
        @Doc("The UE.") @Shorthand Located<String> ue,

        @Doc("Who starts it. The HSS does so by Cancel Location.") @Default("ue")
        Initiator by,

        @Doc("By the UE: it is switched off, and waits for no answer.") @Default("false")
        boolean switchOff,

        @Doc("By the network: the UE is told to attach again, and the step waits for that.") @Default("false")
        boolean reattach)
        implements UeAction {

    public enum Initiator {
        UE,
        MME,
        HSS
    }

    public DetachStep {
        if (by == Initiator.UE ? reattach : switchOff) {
            throw new IllegalArgumentException(
                    "switch-off goes with a detach by the UE, and reattach with one by the MME or the HSS");
        }
    }

    @Override
    public Step<String> perform(Stage stage, Ue device) {
        Stage.connectionOf(device, null);
        Imsi imsi = device.profile().imsi();
        int attaches = device.registration().attaches();
        Step<?> start = switch (by) {
            case UE -> device.detach(switchOff);
            case MME -> stage.admin().call(stage.mmeOf(device), MmeApi.DETACH, new MmeApi.Detach(imsi, reattach));
            case HSS ->
                stage.admin()
                        .call(NodeKind.HSS.key(), HssApi.CANCEL_LOCATION, new HssApi.CancelLocation(imsi, reattach));
        };
        BooleanSupplier ended = reattach
                ? () -> device.registration().attaches() > attaches
                : () -> !device.registration().isAttached() && !device.isConnected();
        return start.then(() -> stage.await(ended, Stage.PATIENCE)).then(() -> {
            if (!ended.getAsBoolean()) {
                throw new Mismatch(
                        reattach ? "the UE attaches again" : "the UE is detached and released",
                        "it did not within " + Durations.format(Stage.PATIENCE));
            }
            return reattach ? AttachStep.outcome(stage, device) : Step.of(switchOff ? "switched off" : "detached");
        });
    }
}
