package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.CELL_INFORMATION;

import java.util.List;
import pecan.protocols.ran.Layout;

/** An eNB tells a neighbour of the interference in its cells, TS 36.423 §9.1.2.1. */
public record X2LoadInformation(List<CellInterference> cells) implements X2apMessage {
    static final Layout<X2LoadInformation> LAYOUT =
            layout(X2LoadInformation.class, mandatory(CELL_INFORMATION, IGNORE).orElse(List.of()));
}
