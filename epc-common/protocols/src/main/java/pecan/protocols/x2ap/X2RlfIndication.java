package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.FAILURE_CELL_CRNTI;
import static pecan.protocols.x2ap.Ies.FAILURE_CELL_PCI;
import static pecan.protocols.x2ap.Ies.REESTABLISHMENT_CELL_ECGI;
import static pecan.protocols.x2ap.Ies.SHORT_MAC_I;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.ran.Layout;

/** The eNB where a UE tries to re-establish tells the eNB where its radio link failed, TS 36.423 §9.1.2.18. */
public record X2RlfIndication(
        int failurePci,
        Ecgi reestablishmentCell,
        int crnti,
        @Nullable Integer shortMacI) implements X2apMessage {
    static final Layout<X2RlfIndication> LAYOUT = layout(
                    X2RlfIndication.class,
                    mandatory(FAILURE_CELL_PCI, IGNORE),
                    mandatory(REESTABLISHMENT_CELL_ECGI, IGNORE),
                    mandatory(FAILURE_CELL_CRNTI, IGNORE),
                    optional(SHORT_MAC_I, IGNORE))
            .unused(IeId.RRC_CONN_SETUP_INDICATOR);
}
