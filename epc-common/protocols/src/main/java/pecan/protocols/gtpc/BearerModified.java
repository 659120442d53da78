package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.EBI;
import static pecan.protocols.gtpc.IeTypes.F_TEID;
import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import pecan.protocols.identity.Ebi;
import org.jspecify.annotations.Nullable;
/** Bearer Context modified, TS 29.274 table 7.2.8-2. */
public record BearerModified(Ebi ebi, Cause cause, @Nullable Fteid s1uSgw) {
    static final Layout<BearerModified> LAYOUT = Layout.of(BearerModified.class, mandatory(EBI, 0), mandatory(CAUSE, 0), optional(F_TEID, 0));
}
