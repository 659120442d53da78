package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.CAUSE;
import static pecan.protocols.x2ap.Ies.GUMMEI_ID;
import static pecan.protocols.x2ap.Ies.OLD_ENB_UE_X2AP_ID;
import static pecan.protocols.x2ap.Ies.TARGET_CELL_ID;
import static pecan.protocols.x2ap.Ies.UE_CONTEXT_INFORMATION;
import static pecan.protocols.x2ap.Ies.UE_HISTORY_INFORMATION;

import java.util.List;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Gummei;
import pecan.protocols.ran.Layout;
import pecan.protocols.ran.UeHistory;

/**
 * The source eNB asks the target to take a UE, TS 36.423 §9.1.1.1. {@code history} is the cells that the UE has used,
 * the present one first; only the latest 16 are kept.
 */
public record X2HandoverRequest(
        X2UeId oldId, X2Cause cause, Ecgi target, Gummei mme, X2UeContext context, List<Ecgi> history)
        implements X2apMessage {
    static final Layout<X2HandoverRequest> LAYOUT = layout(
                    X2HandoverRequest.class,
                    mandatory(OLD_ENB_UE_X2AP_ID, REJECT),
                    mandatory(CAUSE, IGNORE).orElse(X2Cause.MISC_UNSPECIFIED),
                    mandatory(TARGET_CELL_ID, REJECT),
                    mandatory(GUMMEI_ID, REJECT),
                    mandatory(UE_CONTEXT_INFORMATION, REJECT),
                    mandatory(UE_HISTORY_INFORMATION, IGNORE).orElse(List.of()))
            .unused(IeId.CSG_MEMBERSHIP_STATUS);

    public X2HandoverRequest {
        history = UeHistory.latest(history);
    }
}
