package pecan.protocols.ran;

import static pecan.protocols.per.Components.optional;
import static pecan.protocols.per.Components.optionalList;
import static pecan.protocols.per.Per.enumerated;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.ran.Containers.ieSequence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.per.PerType;

/** Tells a peer which of its messages, and which IEs in it, were not comprehended or missing. TS 36.413 §9.2.1.21. */
public record CriticalityDiagnostics(
        @Nullable Integer procedureCode,
        @Nullable Kind triggeringMessage,
        @Nullable Criticality procedureCriticality,
        List<IeError> ies) {
    static final int MOST_ERRORS = 256;

    public static final PerType<CriticalityDiagnostics> TYPE = ieSequence(
            CriticalityDiagnostics.class,
            optional(integer(0, 255)),
            optional(enumerated(Kind.values())),
            optional(Criticality.TYPE),
            optionalList(sequenceOf(size(1, MOST_ERRORS), IeError.TYPE)));

    /** The form for a procedure's own response, which does not name the procedure again. */
    public CriticalityDiagnostics inResponse() {
        return new CriticalityDiagnostics(null, null, procedureCriticality, ies);
    }
}
