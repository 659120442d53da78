package pecan.protocols.security;

/** The EPS encryption algorithms, in the order of their identifiers (TS 33.401 §5.1.3.2). */
public enum Ciphering {
    EEA0,
    EEA1,
    EEA2,
    EEA3
}
