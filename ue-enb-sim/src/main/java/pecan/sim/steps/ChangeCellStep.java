package pecan.sim.steps;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import pecan.runtime.config.RatePair;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Range;
import pecan.runtime.step.Step;
import pecan.sim.enb.Enb;
import pecan.sim.radio.Cell;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;

@Name("change-cell")
@Doc("Changes a cell. Its eNB tells the MMEs and its neighbours by configuration updates and Load Information.")
public record ChangeCellStep(
        @Doc("The cell.") Located<String> cell,

        @Doc("A new tracking area code.") @Range(min = 0, max = 65535) @Nullable
        Integer tac,

        @Doc("A new power, in dBm.") @Range(min = -60, max = 50) @Nullable
        Double power,

        @Doc("Switches it off or on.") @Nullable Boolean active,

        @Doc("How many bearers it admits from now on.") @Range(min = 0) @Nullable
        Integer maxBearers,

        @Doc("The rate that it guarantees from now on, to all bearers together.") @Nullable
        RatePair capacity,

        @Doc("Whether it has high uplink interference, which keeps its neighbours from handing over to it.") @Nullable
        Boolean interfered)
        implements Action {
    @Override
    public void check(Cast cast) {
        cast.requireCell(cell);
    }

    @Override
    public Step<String> perform(Stage stage) {
        Cell changed = stage.cell(cell);
        Enb enb = stage.enb(cell);
        enb.resources(changed).limit(maxBearers, capacity);
        if (interfered != null) {
            enb.neighbours().reportInterference(changed, interfered);
        }
        return enb.changeCell(
                        changed,
                        requireNonNullElse(tac, changed.tai().tac()),
                        requireNonNullElse(power, changed.power()),
                        requireNonNullElse(active, changed.isActive()))
                .map(done -> cell.value());
    }
}
