package pecan.sim.steps;

import pecan.runtime.admin.MmeApi;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.Ue;

@Name("reallocate-guti")
@Doc("The MME gives a UE a new GUTI, and pages it first if it is idle.")
public record ReallocateGutiStep(@Doc("The UE.") @Shorthand Located<String> ue) implements UeAction {
    @Override
    public Step<String> perform(Stage stage, Ue device) {
        return stage.admin()
                .call(
                        stage.mmeOf(device),
                        MmeApi.REALLOCATE_GUTI,
                        new MmeApi.Subject(device.profile().imsi()))
                .map(done -> "now " + device.registration().guti());
    }
}
