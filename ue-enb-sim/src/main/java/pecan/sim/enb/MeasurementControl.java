package pecan.sim.enb;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.rrc.Measurement;
import pecan.protocols.rrc.MeasurementConfig;
import pecan.protocols.rrc.MeasurementEvent;
import pecan.protocols.rrc.MeasurementReport;
import pecan.sim.radio.Cell;

/** Has a UE measure what the radio policy needs, and turns its reports into handovers (TS 36.331 §5.5). */
final class MeasurementControl {
    private static final int HANDOVER = 1;
    private static final int WEAK = 2;
    private static final int STRONG = 3;

    private final UeConnection ue;

    MeasurementControl(UeConnection ue) {
        this.ue = ue;
    }

    /** What a UE measures at first in a cell. Null if there is no other cell to go to. */
    @Nullable
    MeasurementConfig restart() {
        return ue.enb().air().cells().size() < 2
                ? null
                : config(ue.enb().policy().searchBelow() == null);
    }

    void reported(MeasurementReport report) {
        if (report.measurementId() != HANDOVER) {
            if (!ue.isHandingOver()) {
                ue.reconfigure(List.of(), List.of(), List.of(), config(report.measurementId() == WEAK));
            }
            return;
        }
        report.neighbours().stream()
                .filter(neighbour ->
                        isWorthIt(ue.enb().air().cell(neighbour.pci()), neighbour.dbm() - report.servingDbm()))
                .findFirst()
                .ifPresent(neighbour -> ue.mobility().handOverTo(ue.enb().air().cell(neighbour.pci())));
    }

    /** The UE applies the lowest offset of all, and each neighbour's own is applied here. */
    private boolean isWorthIt(Cell target, int gainDb) {
        RadioPolicy policy = ue.enb().policy();
        Neighbours neighbours = ue.enb().neighbours();
        int offset = neighbours.offsetTo(target);
        return neighbours.welcomes(target)
                && (policy.trigger() != RadioPolicy.Trigger.A3
                        || offset == neighbours.lowestOffset()
                        || gainDb >= policy.offset() + offset + policy.hysteresis());
    }

    private MeasurementConfig config(boolean searching) {
        RadioPolicy policy = ue.enb().policy();
        List<Measurement> wanted = new ArrayList<>();
        if (searching) {
            wanted.add(measurement(
                    HANDOVER,
                    switch (policy.trigger()) {
                        case A3 ->
                            new MeasurementEvent.A3(Math.clamp(
                                    2L
                                            * (policy.offset()
                                                    + ue.enb().neighbours().lowestOffset()),
                                    -30,
                                    30));
                        case A4 -> new MeasurementEvent.A4(policy.neighbourAbove());
                        case A5 -> new MeasurementEvent.A5(policy.servingBelow(), policy.neighbourAbove());
                    }));
        }
        Integer threshold = policy.searchBelow();
        if (threshold == null) {
            return new MeasurementConfig(Cell.EARFCN, List.of(), wanted);
        }
        wanted.add(
                searching
                        ? measurement(STRONG, new MeasurementEvent.A1(threshold))
                        : measurement(WEAK, new MeasurementEvent.A2(threshold)));
        return new MeasurementConfig(Cell.EARFCN, searching ? List.of(WEAK) : List.of(HANDOVER, STRONG), wanted);
    }

    private Measurement measurement(int id, MeasurementEvent event) {
        RadioPolicy policy = ue.enb().policy();
        return new Measurement(id, event, 2 * policy.hysteresis(), policy.timeToTrigger());
    }
}
