package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.IMSI;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imsi;

/** TS 29.274 §7.3.16: calls a handover off. The IMSI finds the UE while the target MME's TEID is still unknown. */
public record RelocationCancelRequest(@Nullable Imsi imsi) implements GtpcRequest<RelocationCancelResponse> {
    static final Layout<RelocationCancelRequest> LAYOUT = Layout.of(RelocationCancelRequest.class, optional(IMSI, 0));

    @Override
    public Class<RelocationCancelResponse> responseType() {
        return RelocationCancelResponse.class;
    }
}
