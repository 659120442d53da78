package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.EBI;
import static pecan.protocols.gtpc.IeTypes.F_TEID;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;

/** A bearer that the target eNB admitted, and where to forward its downlink packets: TS 29.274 table 7.3.2-2. */
public record BearerSetUp(
        Ebi ebi, @Nullable Fteid enbForwarding, @Nullable Fteid sgwForwarding) {
    static final Layout<BearerSetUp> LAYOUT =
            Layout.of(BearerSetUp.class, mandatory(EBI, 0), optional(F_TEID, 0), optional(F_TEID, 2));
}
