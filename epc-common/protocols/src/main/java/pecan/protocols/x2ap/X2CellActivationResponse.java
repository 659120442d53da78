package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.ACTIVATED_CELL_LIST;

import java.util.List;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.ran.Layout;

/** The cells that are now on, at least one. TS 36.423 §9.1.2.21. */
public record X2CellActivationResponse(List<Ecgi> cells) implements X2apMessage {
    static final Layout<X2CellActivationResponse> LAYOUT = layout(
            X2CellActivationResponse.class,
            mandatory(ACTIVATED_CELL_LIST, IGNORE).orElse(List.of()));
}
