package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.ErabIes.E_RAB_FAILED_TO_MODIFY_LIST;
import static pecan.protocols.s1ap.ErabIes.E_RAB_MODIFY_LIST_BEARER_MOD_RES;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;

import java.util.List;
import pecan.protocols.identity.Ebi;
import pecan.protocols.ran.Layout;

/** Which of the bearers the eNB has modified, TS 36.413 §9.1.3.4. One that failed keeps its old QoS. */
public record ErabModifyResponse(MmeUeId mmeUeId, EnbUeId enbUeId, List<Ebi> modified, List<ErabCause> failed)
        implements UeAssociated {
    static final Layout<ErabModifyResponse> LAYOUT = layout(
                    ErabModifyResponse.class,
                    mandatory(MME_UE_S1AP_ID, IGNORE),
                    mandatory(ENB_UE_S1AP_ID, IGNORE),
                    optional(E_RAB_MODIFY_LIST_BEARER_MOD_RES, IGNORE).orElse(List.of()),
                    optional(E_RAB_FAILED_TO_MODIFY_LIST, IGNORE).orElse(List.of()))
            .unused(
                    IeId.CRITICALITY_DIAGNOSTICS,
                    IeId.SECONDARY_RAT_DATA_USAGE_REPORT_LIST,
                    IeId.USER_LOCATION_INFORMATION);
}
