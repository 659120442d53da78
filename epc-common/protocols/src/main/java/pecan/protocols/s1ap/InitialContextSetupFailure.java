package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.CAUSE;
import static pecan.protocols.s1ap.Ies.CRITICALITY_DIAGNOSTICS;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ran.CriticalityDiagnostics;
import pecan.protocols.ran.Layout;

/** The eNB could not set up a UE's context, TS 36.413 §9.1.4.3. */
public record InitialContextSetupFailure(
        MmeUeId mmeUeId,
        EnbUeId enbUeId,
        Cause cause,
        @Nullable CriticalityDiagnostics diagnostics) implements UeAssociated {
    static final Layout<InitialContextSetupFailure> LAYOUT = layout(
            InitialContextSetupFailure.class,
            mandatory(MME_UE_S1AP_ID, IGNORE),
            mandatory(ENB_UE_S1AP_ID, IGNORE),
            mandatory(CAUSE, IGNORE).orElse(Cause.MISC_UNSPECIFIED),
            optional(CRITICALITY_DIAGNOSTICS, IGNORE));

    public InitialContextSetupFailure(MmeUeId mmeUeId, EnbUeId enbUeId, Cause cause) {
        this(mmeUeId, enbUeId, cause, null);
    }
}
