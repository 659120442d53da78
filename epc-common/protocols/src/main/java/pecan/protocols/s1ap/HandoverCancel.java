package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.CAUSE;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;

import pecan.protocols.ran.Layout;

/** The source eNB calls a handover off, TS 36.413 §9.1.5.11. */
public record HandoverCancel(MmeUeId mmeUeId, EnbUeId enbUeId, Cause cause) implements UeAssociated {
    static final Layout<HandoverCancel> LAYOUT = layout(
            HandoverCancel.class,
            mandatory(MME_UE_S1AP_ID, REJECT),
            mandatory(ENB_UE_S1AP_ID, REJECT),
            mandatory(CAUSE, IGNORE).orElse(Cause.MISC_UNSPECIFIED));
}
