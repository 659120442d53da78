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

/** Bearer Context to be created, TS 29.274 table 7.2.1-2. */
public record BearerToCreate(
        Ebi ebi,
        @Nullable Octets tft,
        @Nullable Fteid s1uEnb,
        @Nullable Fteid s5uSgw,
        @Nullable Fteid s5uPgw,
        BearerQos qos) {
    static final Layout<BearerToCreate> LAYOUT = Layout.of(
            BearerToCreate.class,
            mandatory(EBI, 0),
            optional(BEARER_TFT, 0),
            optional(F_TEID, 0),
            optional(F_TEID, 2),
            optional(F_TEID, 3),
            mandatory(BEARER_QOS, 0));

    /** A bearer without a TFT. */
    public BearerToCreate(
            Ebi ebi, @Nullable Fteid s1uEnb, @Nullable Fteid s5uSgw, @Nullable Fteid s5uPgw, BearerQos qos) {
        this(ebi, null, s1uEnb, s5uSgw, s5uPgw, qos);
    }

    /** As an MME asks for it at attach, before any tunnel exists. */
    public BearerToCreate(Ebi ebi, BearerQos qos) {
        this(ebi, null, null, null, qos);
    }
}
