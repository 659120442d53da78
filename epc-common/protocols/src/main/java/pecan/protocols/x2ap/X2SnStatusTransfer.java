package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.E_RABS_SUBJECT_TO_STATUS_TRANSFER_LIST;
import static pecan.protocols.x2ap.Ies.NEW_ENB_UE_X2AP_ID;
import static pecan.protocols.x2ap.Ies.OLD_ENB_UE_X2AP_ID;

import java.util.List;
import pecan.protocols.ran.Layout;

/** The source eNB hands over the PDCP counts of at least one bearer, TS 36.423 §9.1.1.4. */
public record X2SnStatusTransfer(X2UeId oldId, X2UeId newId, List<X2BearerStatus> bearers) implements X2apMessage {
    static final Layout<X2SnStatusTransfer> LAYOUT = layout(
            X2SnStatusTransfer.class,
            mandatory(OLD_ENB_UE_X2AP_ID, REJECT),
            mandatory(NEW_ENB_UE_X2AP_ID, REJECT),
            mandatory(E_RABS_SUBJECT_TO_STATUS_TRANSFER_LIST, IGNORE).orElse(List.of()));
}
