package pecan.protocols.ran;

import static pecan.protocols.per.Per.enumerated;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.ran.Containers.ieSequence;

import pecan.protocols.per.PerType;

/** An IE that {@link CriticalityDiagnostics} reports. */
public record IeError(Criticality criticality, int id, Type type) {
    public enum Type {
        NOT_UNDERSTOOD,
        MISSING
    }

    static final PerType<IeError> TYPE =
            ieSequence(IeError.class, Criticality.TYPE, RawIe.ID, enumerated(extensibleIndex(2), Type.values()));
}
