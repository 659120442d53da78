package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.OVERLOAD_RESPONSE;
import static pecan.protocols.s1ap.Ies.TRAFFIC_LOAD_REDUCTION_INDICATION;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ran.Layout;

/**
 * An MME has an eNB refuse connections. It replaces any earlier one. TS 36.413 §9.1.8.13.
 *
 * @param reduction the percentage to refuse, from 1 to 99; null for all
 */
public record OverloadStart(OverloadAction action, @Nullable Integer reduction) implements S1apMessage {
    static final Layout<OverloadStart> LAYOUT = layout(
                    OverloadStart.class,
                    mandatory(OVERLOAD_RESPONSE, REJECT),
                    optional(TRAFFIC_LOAD_REDUCTION_INDICATION, IGNORE))
            .unused(IeId.GUMMEI_LIST);
}
