package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.EBI;
import static pecan.protocols.gtpc.IeTypes.F_TEID;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;

/**
 * Bearer Context within Create Bearer Response, TS 29.274 table 7.2.4-2. A gateway knows which of its bearers is meant
 * by its own F-TEID: {@code s1uSgw} on S11, and {@code s5uPgw} on S5.
 */
public record DedicatedBearerCreated(
        Ebi ebi,
        Cause cause,
        @Nullable Fteid s1uEnb,
        @Nullable Fteid s1uSgw,
        @Nullable Fteid s5uSgw,
        @Nullable Fteid s5uPgw) {
    static final Layout<DedicatedBearerCreated> LAYOUT = Layout.of(
            DedicatedBearerCreated.class,
            mandatory(EBI, 0),
            mandatory(CAUSE, 0),
            optional(F_TEID, 0),
            optional(F_TEID, 1),
            optional(F_TEID, 2),
            optional(F_TEID, 3));
}
