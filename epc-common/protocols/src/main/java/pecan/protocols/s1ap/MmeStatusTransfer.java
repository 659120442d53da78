package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;
import static pecan.protocols.s1ap.MobilityIes.ENB_STATUS_TRANSFER_TRANSPARENT_CONTAINER;

import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Layout;

/** The MME passes the source's {@link StatusContainer} on to the target eNB, unread. TS 36.413 §9.1.5.14. */
public record MmeStatusTransfer(MmeUeId mmeUeId, EnbUeId enbUeId, Octets container) implements UeAssociated {
    static final Layout<MmeStatusTransfer> LAYOUT = layout(
            MmeStatusTransfer.class,
            mandatory(MME_UE_S1AP_ID, REJECT),
            mandatory(ENB_UE_S1AP_ID, REJECT),
            mandatory(ENB_STATUS_TRANSFER_TRANSPARENT_CONTAINER, REJECT));
}
