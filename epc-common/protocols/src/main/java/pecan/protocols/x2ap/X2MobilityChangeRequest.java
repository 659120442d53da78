package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.CAUSE;
import static pecan.protocols.x2ap.Ies.ENB1_CELL_ID;
import static pecan.protocols.x2ap.Ies.ENB2_CELL_ID;
import static pecan.protocols.x2ap.Ies.ENB2_PROPOSED_MOBILITY_PARAMETERS;

import pecan.protocols.identity.Ecgi;
import pecan.protocols.ran.Layout;

/**
 * An eNB proposes that a neighbour's cell move its trigger for handovers to the eNB's own cell, by -20 to 20 steps of
 * half a decibel. TS 36.423 §9.1.2.15.
 */
public record X2MobilityChangeRequest(Ecgi own, Ecgi peers, int triggerChangeHalfDb, X2Cause cause)
        implements X2apMessage {
    static final Layout<X2MobilityChangeRequest> LAYOUT = layout(
            X2MobilityChangeRequest.class,
            mandatory(ENB1_CELL_ID, REJECT),
            mandatory(ENB2_CELL_ID, REJECT),
            mandatory(ENB2_PROPOSED_MOBILITY_PARAMETERS, REJECT),
            mandatory(CAUSE, REJECT));
}
