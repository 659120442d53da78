package pecan.hss.store;

import pecan.runtime.step.Failure;

/** The store cannot be read or written. */
public final class StoreFailure extends Failure {
    StoreFailure(String reason) {
        super(reason);
    }
}
