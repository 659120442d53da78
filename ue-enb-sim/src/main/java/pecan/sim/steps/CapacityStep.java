package pecan.sim.steps;

import pecan.runtime.admin.MmeApi;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Name;
import pecan.runtime.document.Range;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;

@Name("capacity")
@Doc("An MME tells its eNBs a new relative capacity, by MME Configuration Update.")
public record CapacityStep(
        @Doc("The capacity. With 0, it gets only the UEs that it has already.") @Shorthand @Range(min = 0, max = 255)
        int value,

        @Doc("The MME.") @Default("mme") String mme)
        implements Action {
    @Override
    public Step<String> perform(Stage stage) {
        return stage.admin()
                .call(stage.mmeNamed(mme), MmeApi.SET_CAPACITY, new MmeApi.Capacity(value))
                .map(done -> mme + ", " + value);
    }
}
