package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.EBI;
import static pecan.protocols.gtpc.IeTypes.F_TEID;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;

/** Bearer Context to be modified, TS 29.274 table 7.2.7-2. */
public record BearerToModify(
        Ebi ebi, @Nullable Fteid s1uEnb, @Nullable Fteid s5uSgw) {
    static final Layout<BearerToModify> LAYOUT =
            Layout.of(BearerToModify.class, mandatory(EBI, 0), optional(F_TEID, 0), optional(F_TEID, 1));
}
