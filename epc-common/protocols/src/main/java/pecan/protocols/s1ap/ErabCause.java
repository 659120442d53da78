package pecan.protocols.s1ap;

import static pecan.protocols.ran.CommonTypes.E_RAB_ID;
import static pecan.protocols.ran.Containers.ieSequence;

import pecan.protocols.identity.Ebi;
import pecan.protocols.per.PerType;

/** A bearer that failed or is released, and why: an item of the E-RAB List, TS 36.413 §9.2.1.36. */
public record ErabCause(Ebi ebi, Cause cause) {
    static final PerType<ErabCause> TYPE = ieSequence(ErabCause.class, E_RAB_ID, Cause.TYPE);
}
