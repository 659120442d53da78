package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.NAS_PDU;

import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Layout;

/** A NAS message for a UE, TS 36.413 §9.1.7.2. */
public record DownlinkNasTransport(MmeUeId mmeUeId, EnbUeId enbUeId, Octets nas) implements UeAssociated {
    static final Layout<DownlinkNasTransport> LAYOUT = layout(
                    DownlinkNasTransport.class,
                    mandatory(MME_UE_S1AP_ID, REJECT),
                    mandatory(ENB_UE_S1AP_ID, REJECT),
                    mandatory(NAS_PDU, REJECT))
            .unused(
                    IeId.HANDOVER_RESTRICTION_LIST,
                    IeId.SUBSCRIBER_PROFILE_ID_FOR_RFP,
                    IeId.SRVCC_OPERATION_POSSIBLE,
                    IeId.UE_RADIO_CAPABILITY,
                    IeId.DL_NAS_PDU_DELIVERY_ACK_REQUEST,
                    IeId.ENHANCED_COVERAGE_RESTRICTED,
                    IeId.NR_UE_SECURITY_CAPABILITIES,
                    IeId.CE_MODE_B_RESTRICTED,
                    IeId.UE_CAPABILITY_INFO_REQUEST,
                    IeId.END_INDICATION,
                    IeId.PENDING_DATA_INDICATION,
                    IeId.SUBSCRIPTION_BASED_UE_DIFFERENTIATION_INFO,
                    IeId.ADDITIONAL_RRM_PRIORITY_INDEX,
                    IeId.UE_RADIO_CAPABILITY_ID,
                    IeId.MASKED_IMEISV);
}
