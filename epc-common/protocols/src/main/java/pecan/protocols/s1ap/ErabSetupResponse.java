package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.ErabIes.E_RAB_FAILED_TO_SETUP_LIST_BEARER_SU_RES;
import static pecan.protocols.s1ap.ErabIes.E_RAB_SETUP_LIST_BEARER_SU_RES;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;

import java.util.List;
import pecan.protocols.ran.Layout;

/** Which of the new bearers the eNB has set up, TS 36.413 §9.1.3.2. */
public record ErabSetupResponse(MmeUeId mmeUeId, EnbUeId enbUeId, List<ErabSetUp> setUp, List<ErabCause> failed)
        implements UeAssociated {
    static final Layout<ErabSetupResponse> LAYOUT = layout(
                    ErabSetupResponse.class,
                    mandatory(MME_UE_S1AP_ID, IGNORE),
                    mandatory(ENB_UE_S1AP_ID, IGNORE),
                    optional(E_RAB_SETUP_LIST_BEARER_SU_RES, IGNORE).orElse(List.of()),
                    optional(E_RAB_FAILED_TO_SETUP_LIST_BEARER_SU_RES, IGNORE).orElse(List.of()))
            .unused(IeId.CRITICALITY_DIAGNOSTICS, IeId.USER_LOCATION_INFORMATION);
}
