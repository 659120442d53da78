package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.flags;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.EBI;
import static pecan.protocols.gtpc.IeTypes.F_TEID;
import static pecan.protocols.gtpc.IeTypes.INDICATION;
import static pecan.protocols.gtpc.IeTypes.ULI;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;

/** TS 29.274 §7.2.9.1: ends a PDN connection. The S-GW passes it on to the P-GW only if the OI flag is set. */
public record DeleteSessionRequest(
        @Nullable Ebi linkedEbi,
        @Nullable UserLocation location,
        Indication indication,
        @Nullable Fteid sender) implements GtpcRequest<DeleteSessionResponse> {
    static final Layout<DeleteSessionRequest> LAYOUT = Layout.of(
            DeleteSessionRequest.class, optional(EBI, 0), optional(ULI, 0), flags(INDICATION, 0), optional(F_TEID, 0));

    public DeleteSessionRequest(@Nullable Ebi linkedEbi, @Nullable UserLocation location, Indication indication) {
        this(linkedEbi, location, indication, null);
    }

    @Override
    public Class<DeleteSessionResponse> responseType() {
        return DeleteSessionResponse.class;
    }
}
