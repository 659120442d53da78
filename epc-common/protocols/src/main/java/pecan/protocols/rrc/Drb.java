package pecan.protocols.rrc;

import pecan.protocols.identity.Ebi;

/** A data radio bearer, with an id from 1 to 32, and the EPS bearer that it carries. */
public record Drb(Ebi ebi, int id) {}
