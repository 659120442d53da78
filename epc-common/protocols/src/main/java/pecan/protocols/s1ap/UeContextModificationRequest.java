package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.UE_AGGREGATE_MAXIMUM_BITRATE;

import org.jspecify.annotations.Nullable;
import pecan.protocols.qos.BitRates;
import pecan.protocols.ran.Layout;

/** The MME changes a connected UE's UE-AMBR, TS 36.413 §9.1.4.8. A new key or a CS fallback is not comprehended. */
public record UeContextModificationRequest(
        MmeUeId mmeUeId, EnbUeId enbUeId, @Nullable BitRates ueAmbr) implements UeAssociated {
    static final Layout<UeContextModificationRequest> LAYOUT = layout(
            UeContextModificationRequest.class,
            mandatory(MME_UE_S1AP_ID, REJECT),
            mandatory(ENB_UE_S1AP_ID, REJECT),
            optional(UE_AGGREGATE_MAXIMUM_BITRATE, IGNORE));
}
