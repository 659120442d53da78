package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.CHARGING_ID;
import static pecan.protocols.gtpc.IeTypes.EBI;
import static pecan.protocols.gtpc.IeTypes.F_TEID;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;

/** Bearer Context modified, TS 29.274 table 7.2.8-2. */
public record BearerModified(
        Ebi ebi,
        Cause cause,
        @Nullable Fteid s1uSgw,
        @Nullable ChargingId chargingId) {
    static final Layout<BearerModified> LAYOUT = Layout.of(
            BearerModified.class,
            mandatory(EBI, 0),
            mandatory(CAUSE, 0),
            optional(F_TEID, 0),
            optional(CHARGING_ID, 0));

    public BearerModified(Ebi ebi, Cause cause, @Nullable Fteid s1uSgw) {
        this(ebi, cause, s1uSgw, null);
    }
}
