package pecan.runtime.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import pecan.runtime.step.Failure;

/** The store cannot be read or written. */
public final class StoreFailure extends Failure {
    static final String REPLACE = "restore it from a backup, or move it away to start a new one";

    private final String problem;
    private final String cure;

    StoreFailure(String problem, String cure) {
        super(problem + "; " + cure);
        this.problem = problem;
        this.cure = cure;
    }

    static StoreFailure unwritable(Object subject, IOException cause) {
        String why = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new StoreFailure(
                subject + " cannot be written: " + why, "check that its folder can be written and the disk has room");
    }

    public static StoreFailure laterFormat(Object subject, int format, int known) {
        return new StoreFailure(
                subject + " has format " + format + ", from a later release of Pecan, and this one reads up to "
                        + known,
                "use that release, or another state folder");
    }

    static StoreFailure full(String subject) {
        return new StoreFailure(subject + " is on a full disk", "free some space");
    }

    static StoreFailure locked(String subject) {
        return new StoreFailure(subject + " is locked by another process", "try again when that has finished");
    }

    public String problem() {
        return problem;
    }

    public String cure() {
        return cure;
    }
}
