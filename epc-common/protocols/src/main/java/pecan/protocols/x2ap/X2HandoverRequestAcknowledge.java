package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.E_RABS_ADMITTED_LIST;
import static pecan.protocols.x2ap.Ies.E_RABS_NOT_ADMITTED_LIST;
import static pecan.protocols.x2ap.Ies.NEW_ENB_UE_X2AP_ID;
import static pecan.protocols.x2ap.Ies.OLD_ENB_UE_X2AP_ID;
import static pecan.protocols.x2ap.Ies.TARGET_TO_SOURCE_CONTAINER;

import java.util.List;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Layout;

/**
 * The target eNB has admitted at least one bearer, TS 36.423 §9.1.1.2. {@code rrc} is the HandoverCommand for the UE.
 */
public record X2HandoverRequestAcknowledge(
        X2UeId oldId, X2UeId newId, List<X2ErabAdmitted> admitted, List<X2ErabCause> refused, Octets rrc)
        implements X2apMessage {
    static final Layout<X2HandoverRequestAcknowledge> LAYOUT = layout(
            X2HandoverRequestAcknowledge.class,
            mandatory(OLD_ENB_UE_X2AP_ID, IGNORE),
            mandatory(NEW_ENB_UE_X2AP_ID, IGNORE),
            mandatory(E_RABS_ADMITTED_LIST, IGNORE).orElse(List.of()),
            optional(E_RABS_NOT_ADMITTED_LIST, IGNORE).orElse(List.of()),
            mandatory(TARGET_TO_SOURCE_CONTAINER, IGNORE));
}
