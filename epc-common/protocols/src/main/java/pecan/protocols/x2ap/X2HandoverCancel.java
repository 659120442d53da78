package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.CAUSE;
import static pecan.protocols.x2ap.Ies.NEW_ENB_UE_X2AP_ID;
import static pecan.protocols.x2ap.Ies.OLD_ENB_UE_X2AP_ID;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ran.Layout;

/** The source eNB gives a handover up, TS 36.423 §9.1.1.6. Until the target has answered, there is no {@code newId}. */
public record X2HandoverCancel(X2UeId oldId, @Nullable X2UeId newId, X2Cause cause) implements X2apMessage {
    static final Layout<X2HandoverCancel> LAYOUT = layout(
            X2HandoverCancel.class,
            mandatory(OLD_ENB_UE_X2AP_ID, REJECT),
            optional(NEW_ENB_UE_X2AP_ID, IGNORE),
            mandatory(CAUSE, IGNORE).orElse(X2Cause.MISC_UNSPECIFIED));
}
