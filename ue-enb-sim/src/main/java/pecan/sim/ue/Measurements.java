package pecan.sim.ue;

import static java.time.Duration.ofMillis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import pecan.protocols.rrc.Measurement;
import pecan.protocols.rrc.MeasurementConfig;
import pecan.protocols.rrc.MeasurementEvent;
import pecan.protocols.rrc.MeasurementReport;
import pecan.protocols.rrc.NeighbourResult;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Timer;
import pecan.sim.radio.Cell;

/** A connected UE's measurements of RSRP, and the events that make it report (TS 36.331 §5.5.4). */
final class Measurements {

    private static final double WEAKEST_MEASURED = -140;

    /** One measurement, with the cells that are entering its event and those that have. */
    private static final class Watch {
        final Measurement measurement;
        final Map<Cell, Timer> entering = new HashMap<>();
        final Set<Cell> triggered = new LinkedHashSet<>();
        Timer repetition = Timer.NONE;

        Watch(Measurement measurement) {
            this.measurement = measurement;
        }

        void stop() {
            entering.values().forEach(Timer::cancel);
            repetition.cancel();
        }
    }

    private final Environment env;
    private final UeRadio radio;
    private final Consumer<MeasurementReport> reports;
    private final Map<Integer, Watch> watches = new TreeMap<>();

    Measurements(Environment env, UeRadio radio, Consumer<MeasurementReport> reports) {
        this.env = env;
        this.radio = radio;
        this.reports = reports;
    }

    void configure(MeasurementConfig config) {
        config.removedIds().forEach(this::remove);
        for (Measurement measurement : config.added()) {
            remove(measurement.id());
            watches.put(measurement.id(), new Watch(measurement));
        }
        evaluate();
    }

    void stop() {
        List.copyOf(watches.keySet()).forEach(this::remove);
    }

    /** Signal strengths change only when the UE moves or a cell changes, so this is called then. */
    void evaluate() {
        Cell serving = radio.cell();
        for (Watch watch : watches.values()) {
            MeasurementEvent event = watch.measurement.event();
            boolean ofServing = event instanceof MeasurementEvent.A1 || event instanceof MeasurementEvent.A2;
            for (Cell cell : radio.air().cells()) {
                if (cell.equals(serving) == ofServing) {
                    evaluate(watch, cell, margin(event, radio.rsrp(serving), radio.rsrp(cell)));
                }
            }
        }
    }

    /** By how many dB the event's condition holds, before hysteresis. */
    private static double margin(MeasurementEvent event, double serving, double cell) {
        return switch (event) {
            case MeasurementEvent.A1(int threshold) -> serving - threshold;
            case MeasurementEvent.A2(int threshold) -> threshold - serving;
            case MeasurementEvent _ when cell < WEAKEST_MEASURED -> Double.NEGATIVE_INFINITY;
            case MeasurementEvent.A3(int offsetHalfDb) -> cell - serving - offsetHalfDb / 2.0;
            case MeasurementEvent.A4(int threshold) -> cell - threshold;
            case MeasurementEvent.A5(int servingBelow, int neighbourAbove) ->
                Math.min(servingBelow - serving, cell - neighbourAbove);
        };
    }

    private void evaluate(Watch watch, Cell cell, double margin) {
        double hysteresis = watch.measurement.hysteresisHalfDb() / 2.0;
        if (margin < -hysteresis) {
            watch.triggered.remove(cell);
        }
        if (margin <= hysteresis) {
            Optional.ofNullable(watch.entering.remove(cell)).ifPresent(Timer::cancel);
        } else if (!watch.triggered.contains(cell)) {
            watch.entering.computeIfAbsent(
                    cell,
                    _ -> env.schedule(watch.measurement.timeToTrigger(), () -> {
                        watch.entering.remove(cell);
                        watch.triggered.add(cell);
                        // Cells that enter at the same moment go into one report.
                        watch.repetition.cancel();
                        watch.repetition = env.schedule(ofMillis(1), () -> report(watch));
                    }));
        }
    }

    private void report(Watch watch) {
        if (watch.triggered.isEmpty()) {
            return;
        }
        Cell serving = radio.cell();
        List<NeighbourResult> neighbours = watch.triggered.stream()
                .filter(cell -> !cell.equals(serving))
                .sorted(Comparator.comparingDouble(radio::rsrp).reversed())
                .limit(MeasurementReport.MOST_NEIGHBOURS)
                .map(cell -> new NeighbourResult(cell.pci(), (int) Math.floor(radio.rsrp(cell))))
                .toList();
        watch.repetition = env.schedule(Measurement.REPORT_INTERVAL, () -> report(watch));
        reports.accept(new MeasurementReport(
                watch.measurement.id(), (int) Math.floor(Math.max(WEAKEST_MEASURED, radio.rsrp(serving))), neighbours));
    }

    private void remove(int id) {
        Optional.ofNullable(watches.remove(id)).ifPresent(Watch::stop);
    }
}
