package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.ErabIes.E_RAB_FAILED_TO_SETUP_LIST_CTXT_SU_RES;
import static pecan.protocols.s1ap.ErabIes.E_RAB_SETUP_LIST_CTXT_SU_RES;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;

import java.util.List;
import pecan.protocols.ran.Layout;

/** The eNB has set up a UE's context, with at least one bearer. TS 36.413 §9.1.4.2. */
public record InitialContextSetupResponse(
        MmeUeId mmeUeId, EnbUeId enbUeId, List<ErabSetUp> setUp, List<ErabCause> failed) implements UeAssociated {
    static final Layout<InitialContextSetupResponse> LAYOUT = layout(
                    InitialContextSetupResponse.class,
                    mandatory(MME_UE_S1AP_ID, IGNORE),
                    mandatory(ENB_UE_S1AP_ID, IGNORE),
                    mandatory(E_RAB_SETUP_LIST_CTXT_SU_RES, IGNORE),
                    optional(E_RAB_FAILED_TO_SETUP_LIST_CTXT_SU_RES, IGNORE).orElse(List.of()))
            .unused(IeId.CRITICALITY_DIAGNOSTICS);
}
