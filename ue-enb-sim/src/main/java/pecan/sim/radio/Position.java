package pecan.sim.radio;

import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Range;

/** A place on flat ground. */
public record Position(
        @Doc("Metres east.") @Default("0") @Range(min = -1e7, max = 1e7)
        double x,

        @Doc("Metres north.") @Default("0") @Range(min = -1e7, max = 1e7)
        double y) {
    public static final Position ORIGIN = new Position(0, 0);

    public double distanceTo(Position other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** So many metres nearer to the goal, or the goal itself. */
    public Position towards(Position goal, double metres) {
        double share = metres / distanceTo(goal);
        return share >= 1 ? goal : new Position(x + (goal.x - x) * share, y + (goal.y - y) * share);
    }
}
