package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.BEARER_QOS;
import static pecan.protocols.gtpc.IeTypes.BEARER_TFT;
import static pecan.protocols.gtpc.IeTypes.EBI;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BearerQos;

/** Bearer Context within Update Bearer Request, TS 29.274 table 7.2.15-2. What is null stays as it is. */
public record BearerToUpdate(
        Ebi ebi, @Nullable Octets tft, @Nullable BearerQos qos) {
    static final Layout<BearerToUpdate> LAYOUT =
            Layout.of(BearerToUpdate.class, mandatory(EBI, 0), optional(BEARER_TFT, 0), optional(BEARER_QOS, 0));
}
