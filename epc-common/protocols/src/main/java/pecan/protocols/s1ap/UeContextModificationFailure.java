package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.CAUSE;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;

import pecan.protocols.ran.Layout;

/** The eNB could not change a UE's context, TS 36.413 §9.1.4.10. */
public record UeContextModificationFailure(MmeUeId mmeUeId, EnbUeId enbUeId, Cause cause) implements UeAssociated {
    static final Layout<UeContextModificationFailure> LAYOUT = layout(
                    UeContextModificationFailure.class,
                    mandatory(MME_UE_S1AP_ID, IGNORE),
                    mandatory(ENB_UE_S1AP_ID, IGNORE),
                    mandatory(CAUSE, IGNORE).orElse(Cause.MISC_UNSPECIFIED))
            .unused(IeId.CRITICALITY_DIAGNOSTICS);
}
