package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.PDN_CONNECTIVITY_REQUEST;
import static pecan.protocols.nas.ie.Codings.APN;
import static pecan.protocols.nas.ie.Codings.PCO;
import static pecan.protocols.nas.ie.Codings.PDN_TYPE;
import static pecan.protocols.nas.layout.Coding.bit;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.flag;
import static pecan.protocols.nas.layout.Row.mandatory;
import static pecan.protocols.nas.layout.Row.optional;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.ip.PdnType;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.ie.RequestType;
import pecan.protocols.nas.layout.Layout;
import pecan.protocols.octets.Octets;

/**
 * TS 24.301 §8.3.20.
 *
 * @param esmInformationTransfer whether the UE holds its APN or PCO back until NAS security has started
 */
public record PdnConnectivityRequest(
        Ebi ebi,
        Pti pti,
        RequestType requestType,
        PdnType pdnType,
        boolean esmInformationTransfer,
        @Nullable Apn apn,
        @Nullable Octets pco)
        implements EsmMessage {
    static final Layout<PdnConnectivityRequest> LAYOUT = layout(
            PDN_CONNECTIVITY_REQUEST,
            PdnConnectivityRequest.class,
            mandatory(RequestType.CODING),
            mandatory(PDN_TYPE),
            flag(0xD0, bit(1)),
            optional(0x28, APN),
            optional(0x27, PCO));

    @Override
    public String toString() {
        return LAYOUT.describeWithoutOctets(this);
    }
}
