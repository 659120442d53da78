package pecan.protocols.ran;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link Layout} made of a container: the message unless it must be rejected, and the IEs to report. */
public final class Reading<M> {
    private final List<IeError> errors = new ArrayList<>();
    private @Nullable M message;
    private String reason = "";
    private boolean falselyConstructed;

    Reading() {}

    public @Nullable M message() {
        return message;
    }

    public List<IeError> errors() {
        return List.copyOf(errors);
    }

    /** The first ground for rejecting the message, in words. */
    public String reason() {
        return reason;
    }

    /** Whether an IE came more than once, TS 36.413 §10.3.6. */
    public boolean isFalselyConstructed() {
        return falselyConstructed;
    }

    boolean isRejected() {
        return !reason.isEmpty();
    }

    void accept(M built) {
        message = built;
    }

    void notUnderstood(int id, Criticality criticality, String why) {
        if (criticality != Criticality.IGNORE) {
            report(new IeError(criticality, id, IeError.Type.NOT_UNDERSTOOD));
        }
        if (criticality == Criticality.REJECT) {
            reject(why);
        }
    }

    void missing(IeIdentity ie) {
        report(new IeError(Criticality.REJECT, ie.id(), IeError.Type.MISSING));
        reject(ie.asn1Name() + " is missing");
    }

    void repeated(int id) {
        falselyConstructed = true;
        reject("IE " + id + " is repeated");
    }

    private void report(IeError error) {
        if (errors.size() < CriticalityDiagnostics.MOST_ERRORS) {
            errors.add(error);
        }
    }

    private void reject(String why) {
        if (!isRejected()) {
            reason = why;
        }
    }
}
