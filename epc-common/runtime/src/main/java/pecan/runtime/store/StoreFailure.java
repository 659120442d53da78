package pecan.runtime.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import pecan.runtime.step.Failure;

/** The store cannot be read or written. */
public final class StoreFailure extends Failure {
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

    public String problem() {
        return problem;
    }

    public String cure() {
        return cure;
    }
}
