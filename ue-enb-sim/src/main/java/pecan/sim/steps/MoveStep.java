package pecan.sim.steps;

import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Range;
import pecan.runtime.step.Step;
import pecan.sim.radio.Cell;
import pecan.sim.radio.Position;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.Ue;

@Name("move")
@Doc("Puts a UE at a cell, or has it follow a path. Measurements then decide on handovers, and an idle UE reselects.")
public record MoveStep(
        @Doc("The UE.") Located<String> ue,

        @Doc("The cell where it ends. The step waits until that cell serves it, and any tracking area update is made.")
        @Nullable
        Located<String> to,

        @Doc("Places that it goes to first, in turn.") List<Position> via,

        @Doc("In km/h. Without it, the UE is there at once.") @Range(min = 1, max = 5000) @Nullable
        Double speed,

        @Doc("Whether to wait for the cell to serve it.") @Name("wait") @Default("true")
        boolean awaitService)
        implements UeAction {

    public MoveStep {
        if (to == null && via.isEmpty()) {
            throw new IllegalArgumentException("move needs to or via");
        }
    }

    @Override
    public void check(Cast cast) {
        cast.requireUe(ue);
        cast.requireCell(to);
    }

    @Override
    public Step<String> perform(Stage stage, Ue device) {
        Cell goal = to == null ? null : stage.cell(to);
        List<Position> path = Stream.concat(
                        via.stream(), Stream.ofNullable(goal).map(Cell::position))
                .toList();
        Step<Void> journey = Step.inTurn(
                path,
                place -> speed == null
                        ? Step.done().thenDo(() -> device.radio().moveTo(place))
                        : device.radio().travelTo(place, speed / 3.6));
        if (goal == null || !awaitService || !device.registration().isAttached()) {
            return journey.map(done -> "moved");
        }
        BooleanSupplier served =
                () -> goal.equals(device.radio().serving()) && stage.simulator().isAtRest(device);
        return journey.then(() -> stage.await(served, Stage.PATIENCE)).map(done -> {
            if (!served.getAsBoolean()) {
                throw new Mismatch(
                        "the UE is served by " + goal,
                        goal.equals(device.radio().serving())
                                ? "it is there, but its signalling has not ended"
                                : "it is in " + Objects.toString(device.radio().serving(), "no cell"));
            }
            return "in " + goal;
        });
    }
}
