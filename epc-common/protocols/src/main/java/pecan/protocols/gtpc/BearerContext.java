package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.BEARER_QOS;
import static pecan.protocols.gtpc.IeTypes.BEARER_TFT;
import static pecan.protocols.gtpc.IeTypes.EBI;
import static pecan.protocols.gtpc.IeTypes.F_TEID;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BearerQos;

/** A bearer as one MME describes it to another, TS 29.274 tables 7.3.1-3 and 7.3.6-3. */
public record BearerContext(
        Ebi ebi,
        @Nullable Octets tft,
        @Nullable Fteid s1uSgw,
        @Nullable Fteid s5uPgw,
        BearerQos qos) {
    static final Layout<BearerContext> LAYOUT = Layout.of(
            BearerContext.class,
            mandatory(EBI, 0),
            optional(BEARER_TFT, 0),
            optional(F_TEID, 0),
            optional(F_TEID, 1),
            mandatory(BEARER_QOS, 0));
}
