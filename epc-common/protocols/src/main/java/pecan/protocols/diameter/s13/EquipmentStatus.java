package pecan.protocols.diameter.s13;

/** TS 29.272 §7.3.51, in the order of their numbers from 0: the white, black and grey lists of earlier releases. */
public enum EquipmentStatus {
    PERMITTED,
    PROHIBITED,
    TRACKED
}
