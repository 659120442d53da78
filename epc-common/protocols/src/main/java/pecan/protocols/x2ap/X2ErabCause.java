package pecan.protocols.x2ap;

import static pecan.protocols.ran.CommonTypes.E_RAB_ID;
import static pecan.protocols.ran.Containers.ieSequence;

import java.util.List;
import pecan.protocols.identity.Ebi;
import pecan.protocols.per.PerType;

/** A bearer that is refused, and why: an item of the E-RAB List, TS 36.423 §9.2.28. */
public record X2ErabCause(Ebi ebi, X2Cause cause) {
    static final PerType<List<X2ErabCause>> LIST =
            ErabTypes.list(IeId.E_RAB_ITEM, ieSequence(X2ErabCause.class, E_RAB_ID, X2Cause.TYPE));
}
