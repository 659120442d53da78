package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.CAUSE;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.NAS_PDU;

import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Layout;

/** The eNB returns a NAS message that it could not deliver, TS 36.413 §9.1.7.4. */
public record NasNonDeliveryIndication(MmeUeId mmeUeId, EnbUeId enbUeId, Octets nas, Cause cause)
        implements UeAssociated {
    static final Layout<NasNonDeliveryIndication> LAYOUT = layout(
            NasNonDeliveryIndication.class,
            mandatory(MME_UE_S1AP_ID, REJECT),
            mandatory(ENB_UE_S1AP_ID, REJECT),
            mandatory(NAS_PDU, IGNORE),
            mandatory(CAUSE, IGNORE).orElse(Cause.MISC_UNSPECIFIED));
}
