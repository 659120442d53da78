package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.SERVED_CELLS_TO_ADD;
import static pecan.protocols.x2ap.Ies.SERVED_CELLS_TO_DELETE;
import static pecan.protocols.x2ap.Ies.SERVED_CELLS_TO_MODIFY;

import java.util.List;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.ran.Layout;

/** An eNB tells a neighbour how its cells have changed, TS 36.423 §9.1.2.8. */
public record X2EnbConfigurationUpdate(List<ServedCell> added, List<ModifiedCell> modified, List<Ecgi> deleted)
        implements X2apMessage {
    static final Layout<X2EnbConfigurationUpdate> LAYOUT = layout(
                    X2EnbConfigurationUpdate.class,
                    optional(SERVED_CELLS_TO_ADD, REJECT).orElse(List.of()),
                    optional(SERVED_CELLS_TO_MODIFY, REJECT).orElse(List.of()),
                    optional(SERVED_CELLS_TO_DELETE, REJECT).orElse(List.of()))
            .unused(IeId.GU_GROUP_ID_TO_ADD_LIST, IeId.GU_GROUP_ID_TO_DELETE_LIST, IeId.COVERAGE_MODIFICATION_LIST);
}
