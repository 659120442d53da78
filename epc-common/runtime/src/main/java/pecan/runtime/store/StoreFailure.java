package pecan.runtime.store;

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

    public String problem() {
        return problem;
    }

    public String cure() {
        return cure;
    }
}
