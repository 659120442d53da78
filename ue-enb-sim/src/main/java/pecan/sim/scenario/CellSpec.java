package pecan.sim.scenario;

import org.jspecify.annotations.Nullable;
import pecan.runtime.config.RatePair;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Range;
import pecan.sim.Simulator;
import pecan.sim.enb.Enb;
import pecan.sim.radio.Cell;
import pecan.sim.radio.Position;

/** One entry of {@code cells}. */
public record CellSpec(
        @Doc("The number of its eNB, which is also the last part of that eNB's address.")
        @Default("1")
        @Range(min = 1, max = 254)
        int enb,

        @Doc("Its tracking area code.") @Default("1") @Range(min = 0, max = 65535)
        int tac,

        @Doc("Where it stands. By default the cells stand on a circle of 250 m, all within reach of each other.")
        @Nullable
        Position at,

        @Doc("Its reference signal power in dBm. At 15, it reaches about 2 km.")
        @Default("15")
        @Range(min = -60, max = 50)
        double power,

        @Doc("How many bearers it admits. By default any number.") @Range(min = 0) @Nullable
        Integer maxBearers,

        @Doc(
                "The rate that it can guarantee to all bearers together: one for both ways, or uplink/downlink. By default any.")
        @Nullable
        RatePair capacity,

        @Doc("Whether its eNB has X2. Without it, handovers to and from that eNB go by S1.") @Default("true")
        boolean x2) {

    private static final double RADIUS = 250;

    /** @param index which of so many cells this is, from 0 */
    public Cell addTo(Simulator simulator, String name, int index, int count) {
        double angle = 2 * Math.PI * index / count;
        Enb owner = simulator.enb(enb);
        Cell cell = owner.addCell(
                name,
                tac,
                at != null ? at : new Position(-RADIUS * StrictMath.cos(angle), RADIUS * StrictMath.sin(angle)),
                power);
        owner.resources(cell).limit(maxBearers, capacity);
        return cell;
    }
}
