package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.CAUSE;
import static pecan.protocols.s1ap.Ies.RESET_TYPE;

import java.util.List;
import pecan.protocols.ran.Layout;

/** Either node has lost the listed S1 connections or, if it lists none, all of them. TS 36.413 §9.1.8.1. */
public record Reset(Cause cause, List<UeIds> connections) implements S1apMessage {
    static final Layout<Reset> LAYOUT =
            layout(Reset.class, mandatory(CAUSE, IGNORE).orElse(Cause.MISC_UNSPECIFIED), mandatory(RESET_TYPE, REJECT));

    public boolean isWholeInterface() {
        return connections.isEmpty();
    }
}
