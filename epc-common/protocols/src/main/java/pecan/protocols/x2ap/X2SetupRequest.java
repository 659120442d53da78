package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.GLOBAL_ENB_ID;
import static pecan.protocols.x2ap.Ies.SERVED_CELLS;

import java.util.List;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.ran.Layout;

/** An eNB introduces itself and its cells to a neighbour, TS 36.423 §9.1.2.3. */
public record X2SetupRequest(GlobalEnbId enb, List<ServedCell> cells) implements X2apMessage {
    static final Layout<X2SetupRequest> LAYOUT = layout(
                    X2SetupRequest.class, mandatory(GLOBAL_ENB_ID, REJECT), mandatory(SERVED_CELLS, REJECT))
            .unused(IeId.GU_GROUP_ID_LIST);
}
