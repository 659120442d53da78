package pecan.sim.steps;

import org.jspecify.annotations.Nullable;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.enb.Enb;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.Ue;

@Name("reset")
@Doc("S1 Reset between a cell's eNB and its MMEs, which makes the UEs that it covers idle.")
public record ResetStep(
        @Doc("The cell.") @Shorthand Located<String> cell,

        @Doc("Who starts it: enb, or an MME's name.") @Default("enb")
        String by,

        @Doc("Resets only this UE's connection.") @Nullable Located<String> ue)
        implements Action {
    @Override
    public void check(Cast cast) {
        cast.requireCell(cell);
        cast.requireUe(ue);
    }

    @Override
    public Step<String> perform(Stage stage) {
        return ue == null ? reset(stage, null) : stage.each(ue, device -> reset(stage, device));
    }

    private Step<String> reset(Stage stage, @Nullable Ue only) {
        Enb enb = stage.enb(cell);
        Step<?> reset = by.equals("enb")
                ? enb.mmes().reset(only == null ? null : stage.atEnb(only))
                : stage.admin()
                        .call(
                                stage.mmeNamed(by),
                                MmeApi.RESET,
                                new MmeApi.ResetS1(
                                        enb.id().id(),
                                        only == null ? null : only.profile().imsi()));
        return reset.map(done -> "reset at " + enb.name());
    }
}
