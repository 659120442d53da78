package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.UE_RADIO_CAPABILITY;

import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Layout;

/** A UE's radio capability, which the MME keeps unread for the next context. TS 36.413 §9.1.10. */
public record UeCapabilityInfoIndication(MmeUeId mmeUeId, EnbUeId enbUeId, Octets radioCapability)
        implements UeAssociated {
    static final Layout<UeCapabilityInfoIndication> LAYOUT = layout(
                    UeCapabilityInfoIndication.class,
                    mandatory(MME_UE_S1AP_ID, REJECT),
                    mandatory(ENB_UE_S1AP_ID, REJECT),
                    mandatory(UE_RADIO_CAPABILITY, IGNORE))
            .unused(
                    IeId.UE_RADIO_CAPABILITY_FOR_PAGING,
                    IeId.UE_APPLICATION_LAYER_MEASUREMENT_CAPABILITY,
                    IeId.LTE_M_INDICATION,
                    IeId.UE_RADIO_CAPABILITY_NR_FORMAT,
                    IeId.UE_RADIO_CAPABILITY_FOR_PAGING_NR_FORMAT);
}
