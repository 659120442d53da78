package pecan.protocols.rrc;

/**
 * What makes a UE report, judged by RSRP: TS 36.331 §5.5.4. A threshold is from -140 to -43 dBm, and an offset from -30
 * to 30 half decibels.
 */
public sealed interface MeasurementEvent {
    /** The serving cell becomes better than the threshold. */
    record A1(int thresholdDbm) implements MeasurementEvent {}

    /** The serving cell becomes worse than the threshold. */
    record A2(int thresholdDbm) implements MeasurementEvent {}

    /** A neighbour becomes better than the serving cell by the offset. */
    record A3(int offsetHalfDb) implements MeasurementEvent {}

    /** A neighbour becomes better than the threshold. */
    record A4(int thresholdDbm) implements MeasurementEvent {}

    /** The serving cell becomes worse than one threshold, and a neighbour better than another. */
    record A5(int servingBelowDbm, int neighbourAboveDbm) implements MeasurementEvent {}
}
