package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.EUTRAN_CGI;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.NAS_PDU;
import static pecan.protocols.s1ap.Ies.TAI;

import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Tai;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Layout;

/** A NAS message from a UE, and where the UE is. TS 36.413 §9.1.7.3. */
public record UplinkNasTransport(MmeUeId mmeUeId, EnbUeId enbUeId, Octets nas, Ecgi cell, Tai tai)
        implements UeAssociated {
    static final Layout<UplinkNasTransport> LAYOUT = layout(
                    UplinkNasTransport.class,
                    mandatory(MME_UE_S1AP_ID, REJECT),
                    mandatory(ENB_UE_S1AP_ID, REJECT),
                    mandatory(NAS_PDU, REJECT),
                    mandatory(EUTRAN_CGI, IGNORE),
                    mandatory(TAI, IGNORE))
            .unused(
                    IeId.GW_TRANSPORT_LAYER_ADDRESS,
                    IeId.SIPTO_L_GW_TRANSPORT_LAYER_ADDRESS,
                    IeId.LHN_ID,
                    IeId.PS_CELL_INFORMATION,
                    IeId.LTE_NTN_TAI_INFORMATION);
}
