package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;

import pecan.protocols.ran.Layout;

/** The eNB has changed a UE's context, TS 36.413 §9.1.4.9. */
public record UeContextModificationResponse(MmeUeId mmeUeId, EnbUeId enbUeId) implements UeAssociated {
    static final Layout<UeContextModificationResponse> LAYOUT = layout(
                    UeContextModificationResponse.class,
                    mandatory(MME_UE_S1AP_ID, IGNORE),
                    mandatory(ENB_UE_S1AP_ID, IGNORE))
            .unused(IeId.CRITICALITY_DIAGNOSTICS);
}
