package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.ErabIes.E_RAB_RELEASED_LIST;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;

import java.util.List;
import pecan.protocols.ran.Layout;

/** The eNB has released bearers of its own accord, TS 36.413 §9.1.3.7. */
public record ErabReleaseIndication(MmeUeId mmeUeId, EnbUeId enbUeId, List<ErabCause> released)
        implements UeAssociated {
    static final Layout<ErabReleaseIndication> LAYOUT = layout(
                    ErabReleaseIndication.class,
                    mandatory(MME_UE_S1AP_ID, REJECT),
                    mandatory(ENB_UE_S1AP_ID, REJECT),
                    mandatory(E_RAB_RELEASED_LIST, IGNORE))
            .unused(IeId.USER_LOCATION_INFORMATION, IeId.SECONDARY_RAT_DATA_USAGE_REPORT_LIST);
}
