package pecan.sim.radio;

/** How a handover was prepared. A UE cannot tell, and is told here only for reports. */
public enum HandoverKind {
    INTRA_ENB,
    X2,
    S1
}
