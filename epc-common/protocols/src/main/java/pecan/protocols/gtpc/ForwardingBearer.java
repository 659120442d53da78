package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.EBI;
import static pecan.protocols.gtpc.IeTypes.F_TEID;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;

/**
 * Bearer Context to forward, TS 29.274 table 7.2.18-2. Its downlink packets go on to the target eNB, or to the target
 * S-GW.
 */
public record ForwardingBearer(
        Ebi ebi, @Nullable Fteid enb, @Nullable Fteid sgw) {
    static final Layout<ForwardingBearer> LAYOUT =
            Layout.of(ForwardingBearer.class, mandatory(EBI, 0), optional(F_TEID, 0), optional(F_TEID, 1));
}
