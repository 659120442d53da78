package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.CAUSE;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;

import pecan.protocols.ran.Layout;

/** The eNB asks the MME to release a UE's S1 connection, TS 36.413 §9.1.4.5. */
public record UeContextReleaseRequest(MmeUeId mmeUeId, EnbUeId enbUeId, Cause cause) implements UeAssociated {
    static final Layout<UeContextReleaseRequest> LAYOUT = layout(
                    UeContextReleaseRequest.class,
                    mandatory(MME_UE_S1AP_ID, REJECT),
                    mandatory(ENB_UE_S1AP_ID, REJECT),
                    mandatory(CAUSE, IGNORE).orElse(Cause.MISC_UNSPECIFIED))
            .unused(IeId.GW_CONTEXT_RELEASE_INDICATION, IeId.SECONDARY_RAT_DATA_USAGE_REPORT_LIST);
}
