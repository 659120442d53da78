package pecan.protocols.security;

import pecan.protocols.octets.Octets;

/** An EPS authentication vector, TS 33.401 §6.1.1. */
public record AuthVector(Octets rand, Key xres, Octets autn, Key kasme) {}
