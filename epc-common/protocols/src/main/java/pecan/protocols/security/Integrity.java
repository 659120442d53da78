package pecan.protocols.security;

/** The EPS integrity algorithms, in the order of their identifiers (TS 33.401 §5.1.4.2). */
public enum Integrity {
    EIA0,
    EIA1,
    EIA2,
    EIA3
}
