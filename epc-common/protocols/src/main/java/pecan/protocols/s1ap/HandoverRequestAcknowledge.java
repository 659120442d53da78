package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.ErabIes.E_RAB_ADMITTED_LIST;
import static pecan.protocols.s1ap.ErabIes.E_RAB_FAILED_TO_SETUP_LIST_HO_REQ_ACK;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;
import static pecan.protocols.s1ap.MobilityIes.TARGET_TO_SOURCE_TRANSPARENT_CONTAINER;

import java.util.List;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Layout;

/** The target eNB admits at least one bearer. The container holds a {@link TargetToSource}. TS 36.413 §9.1.5.5. */
public record HandoverRequestAcknowledge(
        MmeUeId mmeUeId, EnbUeId enbUeId, List<ErabAdmitted> admitted, List<ErabCause> failed, Octets container)
        implements UeAssociated {
    static final Layout<HandoverRequestAcknowledge> LAYOUT = layout(
                    HandoverRequestAcknowledge.class,
                    mandatory(MME_UE_S1AP_ID, IGNORE),
                    mandatory(ENB_UE_S1AP_ID, IGNORE),
                    mandatory(E_RAB_ADMITTED_LIST, IGNORE),
                    optional(E_RAB_FAILED_TO_SETUP_LIST_HO_REQ_ACK, IGNORE).orElse(List.of()),
                    mandatory(TARGET_TO_SOURCE_TRANSPARENT_CONTAINER, REJECT))
            .unused(IeId.CSG_ID, IeId.CRITICALITY_DIAGNOSTICS, IeId.CELL_ACCESS_MODE, IeId.CE_MODE_B_SUPPORT_INDICATOR);
}
