package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.SERVED_CELLS_TO_ACTIVATE;

import java.util.List;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.ran.Layout;

/** An eNB asks a neighbour to wake cells that it switched off to save energy, TS 36.423 §9.1.2.20. */
public record X2CellActivationRequest(List<Ecgi> cells) implements X2apMessage {
    static final Layout<X2CellActivationRequest> LAYOUT =
            layout(X2CellActivationRequest.class, mandatory(SERVED_CELLS_TO_ACTIVATE, REJECT));
}
