package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.flags;
import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.Field.repeated;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.EUTRAN_CONTAINER;
import static pecan.protocols.gtpc.IeTypes.F_CAUSE;
import static pecan.protocols.gtpc.IeTypes.F_TEID;
import static pecan.protocols.gtpc.IeTypes.INDICATION;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.Octets;

/**
 * TS 29.274 §7.3.2. The SGWCI flag says that the target MME chose another S-GW.
 *
 * @param container the Target to Source Transparent Container of S1AP
 */
public record ForwardRelocationResponse(
        Cause cause,
        @Nullable Fteid sender,
        Indication indication,
        List<BearerSetUp> bearers,
        @Nullable RanCause ranCause,
        @Nullable Octets container)
        implements GtpcResponse {
    static final Layout<ForwardRelocationResponse> LAYOUT = Layout.of(
            ForwardRelocationResponse.class,
            mandatory(CAUSE, 0),
            optional(F_TEID, 0),
            flags(INDICATION, 0),
            repeated(IeTypes.bearerContext(BearerSetUp.LAYOUT), 0),
            optional(F_CAUSE, 0),
            optional(EUTRAN_CONTAINER, 0));
}
