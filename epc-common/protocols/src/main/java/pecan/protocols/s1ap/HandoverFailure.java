package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.CAUSE;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;

import pecan.protocols.ran.Layout;

/** The target eNB does not admit the UE, TS 36.413 §9.1.5.6. */
public record HandoverFailure(MmeUeId mmeUeId, Cause cause) implements S1apMessage {
    static final Layout<HandoverFailure> LAYOUT = layout(
                    HandoverFailure.class,
                    mandatory(MME_UE_S1AP_ID, IGNORE),
                    mandatory(CAUSE, IGNORE).orElse(Cause.MISC_UNSPECIFIED))
            .unused(IeId.CRITICALITY_DIAGNOSTICS);
}
