package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.MME_NAME;
import static pecan.protocols.s1ap.Ies.RELATIVE_MME_CAPACITY;
import static pecan.protocols.s1ap.Ies.SERVED_GUMMEIS;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Gummei;
import pecan.protocols.ran.Layout;

/** The MME accepts an eNB. Its capacity, up to 255, is its weight within its pool. TS 36.413 §9.1.8.5. */
public record S1SetupResponse(@Nullable String mmeName, List<ServedGummeis> served, int relativeCapacity)
        implements S1apMessage {
    static final Layout<S1SetupResponse> LAYOUT = layout(
                    S1SetupResponse.class,
                    optional(MME_NAME, IGNORE),
                    mandatory(SERVED_GUMMEIS, REJECT),
                    mandatory(RELATIVE_MME_CAPACITY, IGNORE).orElse(255))
            .unused(
                    IeId.MME_RELAY_SUPPORT_INDICATOR,
                    IeId.CRITICALITY_DIAGNOSTICS,
                    IeId.UE_RETENTION_INFORMATION,
                    IeId.SERVED_DCNS,
                    IeId.IAB_SUPPORTED);

    public S1SetupResponse(@Nullable String mmeName, Gummei mme, int relativeCapacity) {
        this(mmeName, List.of(ServedGummeis.of(mme)), relativeCapacity);
    }
}
