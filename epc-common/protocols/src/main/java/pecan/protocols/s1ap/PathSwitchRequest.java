package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.ErabIes.E_RAB_TO_BE_SWITCHED_DL_LIST;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.EUTRAN_CGI;
import static pecan.protocols.s1ap.Ies.TAI;
import static pecan.protocols.s1ap.Ies.UE_SECURITY_CAPABILITIES;
import static pecan.protocols.s1ap.MobilityIes.SOURCE_MME_UE_S1AP_ID;

import java.util.List;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Tai;
import pecan.protocols.ran.Layout;
import pecan.protocols.ran.SecurityCapabilities;

/** After an X2 handover, the target eNB asks for the downlink of the bearers it admitted. TS 36.413 §9.1.5.8. */
public record PathSwitchRequest(
        EnbUeId enbUeId,
        List<ErabSetUp> erabs,
        MmeUeId sourceMmeUeId,
        Ecgi cell,
        Tai tai,
        SecurityCapabilities securityCapabilities)
        implements S1apMessage {
    static final Layout<PathSwitchRequest> LAYOUT = layout(
                    PathSwitchRequest.class,
                    mandatory(ENB_UE_S1AP_ID, REJECT),
                    mandatory(E_RAB_TO_BE_SWITCHED_DL_LIST, REJECT),
                    mandatory(SOURCE_MME_UE_S1AP_ID, REJECT),
                    mandatory(EUTRAN_CGI, IGNORE),
                    mandatory(TAI, IGNORE),
                    mandatory(UE_SECURITY_CAPABILITIES, IGNORE))
            .unused(
                    IeId.CSG_ID,
                    IeId.CELL_ACCESS_MODE,
                    IeId.SOURCE_MME_GUMMEI,
                    IeId.CSG_MEMBERSHIP_STATUS,
                    IeId.TUNNEL_INFORMATION_FOR_BBF,
                    IeId.LHN_ID,
                    IeId.RRC_RESUME_CAUSE,
                    IeId.NR_UE_SECURITY_CAPABILITIES,
                    IeId.PS_CELL_INFORMATION,
                    IeId.LTE_NTN_TAI_INFORMATION);
}
