package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.ENB1_CELL_ID;
import static pecan.protocols.x2ap.Ies.ENB2_CELL_ID;

import pecan.protocols.identity.Ecgi;
import pecan.protocols.ran.Layout;

/** The neighbour has moved its trigger, TS 36.423 §9.1.2.16. The cells are as in the request. */
public record X2MobilityChangeAcknowledge(Ecgi own, Ecgi peers) implements X2apMessage {
    static final Layout<X2MobilityChangeAcknowledge> LAYOUT =
            layout(X2MobilityChangeAcknowledge.class, mandatory(ENB1_CELL_ID, REJECT), mandatory(ENB2_CELL_ID, REJECT));
}
