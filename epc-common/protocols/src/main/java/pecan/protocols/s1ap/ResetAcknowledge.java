package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.CONNECTION_LIST_RES_ACK;

import java.util.List;
import pecan.protocols.ran.Layout;

/** The answer to a Reset, which lists the same connections. TS 36.413 §9.1.8.2. */
public record ResetAcknowledge(List<UeIds> connections) implements S1apMessage {
    static final Layout<ResetAcknowledge> LAYOUT = layout(
                    ResetAcknowledge.class,
                    optional(CONNECTION_LIST_RES_ACK, IGNORE).orElse(List.of()))
            .unused(IeId.CRITICALITY_DIAGNOSTICS);
}
