package pecan.sim.steps;

import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Names;
import pecan.runtime.document.Range;
import pecan.runtime.step.Step;
import pecan.sim.enb.Neighbours;
import pecan.sim.radio.Cell;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;

@Name("x2")
@Doc("One cell's eNB runs an X2 procedure towards another's.")
public record X2Step(
        @Doc("The cell whose eNB starts it.") Located<String> from,
        @Doc("The neighbour's cell.") Located<String> to,

        @Doc("The procedure. setup first asks for the neighbour's address by S1 configuration transfer.")
        Procedure run,

        @Doc("For mobility-change: how many dB later the neighbour should hand UEs over.")
        @Default("0")
        @Range(min = -10, max = 10)
        int offset)
        implements Action {

    public enum Procedure {
        SETUP,
        RESET,
        RESOURCE_STATUS,
        MOBILITY_CHANGE,
        CELL_ACTIVATION
    }

    @Override
    public void check(Cast cast) {
        cast.requireCell(from);
        cast.requireCell(to);
    }

    @Override
    public Step<String> perform(Stage stage) {
        Neighbours neighbours = stage.enb(from).neighbours();
        Cell own = stage.cell(from);
        Cell other = stage.cell(to);
        Step<Void> procedure = switch (run) {
            case SETUP -> neighbours.discover(own, other);
            case RESET -> neighbours.reset(other);
            case RESOURCE_STATUS -> neighbours.watchLoad(other);
            case MOBILITY_CHANGE -> neighbours.shiftTrigger(own, other, offset);
            case CELL_ACTIVATION -> neighbours.wake(other);
        };
        return procedure.map(done -> Names.of(run) + " from " + own + " to " + other);
    }
}
