package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.x2ap.Ies.CAUSE;
import static pecan.protocols.x2ap.Ies.FAILURE_CELL_ECGI;
import static pecan.protocols.x2ap.Ies.HANDOVER_REPORT_TYPE;
import static pecan.protocols.x2ap.Ies.REESTABLISHMENT_CELL_ECGI;
import static pecan.protocols.x2ap.Ies.SOURCE_CELL_ECGI;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.ran.Layout;

/**
 * An eNB tells the source of a handover that it went wrong, TS 36.423 §9.1.2.19. A handover to the wrong cell names the
 * cell where the UE re-established.
 */
public record X2HandoverReport(
        HandoverReportType type,
        X2Cause handoverCause,
        Ecgi source,
        Ecgi failure,
        @Nullable Ecgi reestablishment) implements X2apMessage {
    static final Layout<X2HandoverReport> LAYOUT = layout(
            X2HandoverReport.class,
            mandatory(HANDOVER_REPORT_TYPE, IGNORE),
            mandatory(CAUSE, IGNORE).orElse(X2Cause.MISC_UNSPECIFIED),
            mandatory(SOURCE_CELL_ECGI, IGNORE),
            mandatory(FAILURE_CELL_ECGI, IGNORE),
            optional(REESTABLISHMENT_CELL_ECGI, IGNORE));
}
