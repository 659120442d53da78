package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.CAUSE;
import static pecan.protocols.s1ap.Ies.CRITICALITY_DIAGNOSTICS;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ran.CriticalityDiagnostics;
import pecan.protocols.ran.Layout;

/** Either node reports an error that no failure message can, TS 36.413 §9.1.8.3. */
public record ErrorIndication(
        @Nullable MmeUeId mmeUeId,
        @Nullable EnbUeId enbUeId,
        @Nullable Cause cause,
        @Nullable CriticalityDiagnostics diagnostics)
        implements S1apMessage {
    static final Layout<ErrorIndication> LAYOUT = layout(
                    ErrorIndication.class,
                    optional(MME_UE_S1AP_ID, IGNORE),
                    optional(ENB_UE_S1AP_ID, IGNORE),
                    optional(CAUSE, IGNORE),
                    optional(CRITICALITY_DIAGNOSTICS, IGNORE))
            .unused(IeId.S_TMSI);

    public ErrorIndication(Cause cause) {
        this(null, null, cause, null);
    }

    public ErrorIndication(@Nullable MmeUeId mmeUeId, @Nullable EnbUeId enbUeId, Cause cause) {
        this(mmeUeId, enbUeId, cause, null);
    }
}
