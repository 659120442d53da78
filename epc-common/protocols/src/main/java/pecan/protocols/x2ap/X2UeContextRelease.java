package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.NEW_ENB_UE_X2AP_ID;
import static pecan.protocols.x2ap.Ies.OLD_ENB_UE_X2AP_ID;

import pecan.protocols.ran.Layout;

/** The target eNB tells the source that a handover is complete, TS 36.423 §9.1.1.5. */
public record X2UeContextRelease(X2UeId oldId, X2UeId newId) implements X2apMessage {
    static final Layout<X2UeContextRelease> LAYOUT = layout(
            X2UeContextRelease.class, mandatory(OLD_ENB_UE_X2AP_ID, REJECT), mandatory(NEW_ENB_UE_X2AP_ID, REJECT));
}
