package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.COMPLETE_ATTACH_REQUEST;
import static pecan.protocols.gtpc.IeTypes.GUTI;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Guti;
import pecan.protocols.octets.Octets;

/**
 * TS 29.274 §7.3.8: asks the MME that gave a GUTI whose it is.
 *
 * @param attachRequest the NAS message as the UE sent it, whose integrity the old MME checks
 */
public record IdentificationRequest(
        @Nullable Guti guti, @Nullable Octets attachRequest) implements GtpcRequest<IdentificationResponse> {
    static final Layout<IdentificationRequest> LAYOUT =
            Layout.of(IdentificationRequest.class, optional(GUTI, 0), optional(COMPLETE_ATTACH_REQUEST, 0));

    @Override
    public Class<IdentificationResponse> responseType() {
        return IdentificationResponse.class;
    }
}
