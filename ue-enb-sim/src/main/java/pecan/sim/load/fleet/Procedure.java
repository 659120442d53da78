package pecan.sim.load.fleet;

/** What a load test can have a UE do. */
public enum Procedure {
    ATTACH,
    SERVICE_REQUEST,
    TAU,
    /** The core's part of an X2 handover, which is the path switch. */
    HANDOVER,
    DETACH
}
