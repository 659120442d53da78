package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;

import pecan.protocols.ran.Layout;

/** The eNB has released a UE's S1 connection, TS 36.413 §9.1.4.7. */
public record UeContextReleaseComplete(MmeUeId mmeUeId, EnbUeId enbUeId) implements UeAssociated {
    static final Layout<UeContextReleaseComplete> LAYOUT = layout(
                    UeContextReleaseComplete.class,
                    mandatory(MME_UE_S1AP_ID, IGNORE),
                    mandatory(ENB_UE_S1AP_ID, IGNORE))
            .unused(
                    IeId.CRITICALITY_DIAGNOSTICS,
                    IeId.USER_LOCATION_INFORMATION,
                    IeId.INFORMATION_ON_RECOMMENDED_CELLS_AND_ENBS_FOR_PAGING,
                    IeId.CELL_IDENTIFIER_AND_CE_LEVEL_FOR_CE_CAPABLE_UES,
                    IeId.SECONDARY_RAT_DATA_USAGE_REPORT_LIST,
                    IeId.TIME_SINCE_SECONDARY_NODE_RELEASE);
}
