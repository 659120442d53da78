package pecan.protocols.security;

/** NH and its chaining count (NCC, 0 to 7), from which an eNB derives a fresh KeNB. TS 33.401 §7.2.8. */
public record NextHop(int chainingCount, Key key) {}
