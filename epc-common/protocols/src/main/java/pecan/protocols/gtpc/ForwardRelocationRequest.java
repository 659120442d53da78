package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.flags;
import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.Field.repeated;
import static pecan.protocols.gtpc.IeTypes.EUTRAN_CONTAINER;
import static pecan.protocols.gtpc.IeTypes.F_CAUSE;
import static pecan.protocols.gtpc.IeTypes.F_TEID;
import static pecan.protocols.gtpc.IeTypes.IMSI;
import static pecan.protocols.gtpc.IeTypes.INDICATION;
import static pecan.protocols.gtpc.IeTypes.MM_CONTEXT;
import static pecan.protocols.gtpc.IeTypes.TARGET_IDENTIFICATION;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imsi;
import pecan.protocols.octets.Octets;

/**
 * TS 29.274 §7.3.1: hands a connected UE over to another MME. The DFI flag says that the eNBs can forward directly.
 *
 * @param container the Source to Target Transparent Container of S1AP
 */
public record ForwardRelocationRequest(
        @Nullable Imsi imsi,
        Fteid sender,
        List<PdnContext> pdns,
        @Nullable Fteid sgw,
        MmContext mmContext,
        Indication indication,
        @Nullable Octets container,
        @Nullable TargetEnb target,
        @Nullable RanCause cause)
        implements GtpcRequest<ForwardRelocationResponse> {
    static final Layout<ForwardRelocationRequest> LAYOUT = Layout.of(
            ForwardRelocationRequest.class,
            optional(IMSI, 0),
            mandatory(F_TEID, 0),
            repeated(IeTypes.pdnConnection(PdnContext.LAYOUT), 0),
            optional(F_TEID, 1),
            mandatory(MM_CONTEXT, 0),
            flags(INDICATION, 0),
            optional(EUTRAN_CONTAINER, 0),
            optional(TARGET_IDENTIFICATION, 0),
            optional(F_CAUSE, 0));

    @Override
    public Class<ForwardRelocationResponse> responseType() {
        return ForwardRelocationResponse.class;
    }
}
