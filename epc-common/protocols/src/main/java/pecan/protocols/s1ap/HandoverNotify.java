package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.EUTRAN_CGI;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.TAI;

import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Tai;
import pecan.protocols.ran.Layout;

/** The UE has arrived in the target cell, TS 36.413 §9.1.5.7. */
public record HandoverNotify(MmeUeId mmeUeId, EnbUeId enbUeId, Ecgi cell, Tai tai) implements UeAssociated {
    static final Layout<HandoverNotify> LAYOUT = layout(
                    HandoverNotify.class,
                    mandatory(MME_UE_S1AP_ID, REJECT),
                    mandatory(ENB_UE_S1AP_ID, REJECT),
                    mandatory(EUTRAN_CGI, IGNORE),
                    mandatory(TAI, IGNORE))
            .unused(
                    IeId.TUNNEL_INFORMATION_FOR_BBF,
                    IeId.LHN_ID,
                    IeId.PS_CELL_INFORMATION,
                    IeId.NOTIFY_SOURCE_ENB,
                    IeId.LTE_NTN_TAI_INFORMATION);
}
