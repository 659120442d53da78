package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.CAUSE;

import pecan.protocols.ran.Layout;

/** The MME refuses an eNB's update, TS 36.413 §9.1.8.9. */
public record EnbConfigurationUpdateFailure(Cause cause) implements S1apMessage {
    static final Layout<EnbConfigurationUpdateFailure> LAYOUT = layout(
                    EnbConfigurationUpdateFailure.class,
                    mandatory(CAUSE, IGNORE).orElse(Cause.MISC_UNSPECIFIED))
            .unused(IeId.TIME_TO_WAIT, IeId.CRITICALITY_DIAGNOSTICS);
}
