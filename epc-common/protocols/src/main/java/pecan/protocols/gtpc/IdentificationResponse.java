package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.IMSI;
import static pecan.protocols.gtpc.IeTypes.MM_CONTEXT;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imsi;

/** TS 29.274 §7.3.9. */
public record IdentificationResponse(
        Cause cause, @Nullable Imsi imsi, @Nullable MmContext mmContext) implements GtpcResponse {
    static final Layout<IdentificationResponse> LAYOUT =
            Layout.of(IdentificationResponse.class, mandatory(CAUSE, 0), optional(IMSI, 0), optional(MM_CONTEXT, 0));
}
