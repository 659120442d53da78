package pecan.protocols.security;

import pecan.protocols.octets.Octets;

/** The authentication vector of TS 33.102 §6.3.2, from which that of EPS is derived. */
public record Quintet(Octets rand, Key xres, Key ck, Key ik, Octets autn) {}
