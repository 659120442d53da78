package pecan.sim.steps;

import pecan.runtime.admin.MmeApi;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.Ue;

@Name("purge")
@Doc("Has the MME forget a detached UE and tell the HSS, without waiting for mme.timers.purge.")
public record PurgeStep(@Doc("The UE.") @Shorthand Located<String> ue) implements UeAction {
    @Override
    public Step<String> perform(Stage stage, Ue device) {
        return stage.admin()
                .call(
                        stage.mmeOf(device),
                        MmeApi.PURGE,
                        new MmeApi.Subject(device.profile().imsi()))
                .map(done -> "purged");
    }
}
