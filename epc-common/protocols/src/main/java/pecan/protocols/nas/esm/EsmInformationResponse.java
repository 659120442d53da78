package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.ESM_INFORMATION_RESPONSE;
import static pecan.protocols.nas.ie.Codings.APN;
import static pecan.protocols.nas.ie.Codings.PCO;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.optional;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;
import pecan.protocols.octets.Octets;

/** TS 24.301 §8.3.14. */
public record EsmInformationResponse(
        Ebi ebi, Pti pti, @Nullable Apn apn, @Nullable Octets pco) implements EsmMessage {
    static final Layout<EsmInformationResponse> LAYOUT =
            layout(ESM_INFORMATION_RESPONSE, EsmInformationResponse.class, optional(0x28, APN), optional(0x27, PCO));

    @Override
    public String toString() {
        return LAYOUT.describeWithoutOctets(this);
    }
}
