package pecan.protocols.nas.esm;

import static pecan.protocols.nas.NasMessageType.ACTIVATE_DEFAULT_BEARER_REQUEST;
import static pecan.protocols.nas.ie.Codings.APN;
import static pecan.protocols.nas.ie.Codings.NON_GBR_QOS;
import static pecan.protocols.nas.ie.Codings.PCO;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.extended;
import static pecan.protocols.nas.layout.Row.mandatory;
import static pecan.protocols.nas.layout.Row.optional;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.ApnAmbr;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.ExtendedApnAmbr;
import pecan.protocols.nas.ie.PdnAddress;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.layout.Layout;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Qci;

/**
 * Activate Default EPS Bearer Context Request, TS 24.301 §8.3.6.
 *
 * @param cause why the PDN type is not the one that was asked for
 */
public record ActivateDefaultBearerRequest(
        Ebi ebi,
        Pti pti,
        Qci qci,
        Apn apn,
        PdnAddress address,
        @Nullable BitRates apnAmbr,
        @Nullable EsmCause cause,
        @Nullable Octets pco)
        implements EsmMessage {
    static final Layout<ActivateDefaultBearerRequest> LAYOUT = layout(
            ACTIVATE_DEFAULT_BEARER_REQUEST,
            ActivateDefaultBearerRequest.class,
            mandatory(NON_GBR_QOS),
            mandatory(APN),
            mandatory(PdnAddress.CODING),
            extended(0x5E, ApnAmbr.CODING, 0x5F, ExtendedApnAmbr.EXTENSION),
            optional(0x58, EsmCause.CODING),
            optional(0x27, PCO));
}
