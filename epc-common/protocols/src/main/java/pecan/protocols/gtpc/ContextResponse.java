package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.Field.repeated;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.F_TEID;
import static pecan.protocols.gtpc.IeTypes.IMSI;
import static pecan.protocols.gtpc.IeTypes.MM_CONTEXT;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imsi;

/** TS 29.274 §7.3.6. One that accepts is itself answered, by a {@link ContextAcknowledge}. */
public record ContextResponse(
        Cause cause,
        @Nullable Imsi imsi,
        @Nullable MmContext mmContext,
        List<PdnContext> pdns,
        @Nullable Fteid sender,
        @Nullable Fteid sgw)
        implements GtpcResponse {
    static final Layout<ContextResponse> LAYOUT = Layout.of(
            ContextResponse.class,
            mandatory(CAUSE, 0),
            optional(IMSI, 0),
            optional(MM_CONTEXT, 0),
            repeated(IeTypes.pdnConnection(PdnContext.LAYOUT), 0),
            optional(F_TEID, 0),
            optional(F_TEID, 1));
}
