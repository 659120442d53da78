package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.EBI;
import static pecan.protocols.gtpc.IeTypes.PTI;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.Pti;

/**
 * TS 29.274 §7.2.6. It repeats the command's linked bearer and PTI, unless the command was too faulty to have them.
 */
public record BearerResourceFailureIndication(
        Cause cause, @Nullable Ebi linkedEbi, @Nullable Pti pti) implements GtpcResponse {
    static final Layout<BearerResourceFailureIndication> LAYOUT =
            Layout.of(BearerResourceFailureIndication.class, mandatory(CAUSE, 0), optional(EBI, 0), optional(PTI, 0));
}
