package pecan.protocols.x2ap;

/** The uplink interference on one physical resource block, TS 36.423 §9.2.17. */
public enum Interference {
    HIGH,
    MEDIUM,
    LOW
}
