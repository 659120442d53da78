package pecan.hss.store;

/** The store cannot be read or written. */
public final class StoreFailure extends Failure {
    StoreFailure(String reason) {
        super(reason);
    }
}
