package pecan.sim.steps;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.Ue;

@Name("radio-failure")
@Doc(
        "A connected UE's radio link fails. It re-establishes at the same eNB, or else recovers by a tracking area update.")
public record RadioFailureStep(
        @Doc("The UE.") @Shorthand Located<String> ue,

        @Doc("The cell where it finds itself. By default it stays where it is.") @Nullable
        Located<String> to)
        implements UeAction {
    @Override
    public void check(Cast cast) {
        cast.requireUe(ue);
        cast.requireCell(to);
    }

    @Override
    public Step<String> perform(Stage stage, Ue device) {
        stage.atEnb(device);
        device.radio().failLink();
        if (to != null) {
            device.radio().moveTo(stage.cell(to).position());
        }
        BooleanSupplier recovered =
                () -> device.isConnected() && stage.simulator().isAtRest(device);
        return stage.await(recovered, Stage.PATIENCE).map(done -> {
            if (!recovered.getAsBoolean()) {
                throw new Mismatch("the UE is connected again", "it is not");
            }
            return "connected again in " + device.radio().serving();
        });
    }
}
