package pecan.runtime.step;

/** A wait whose timer ran out. */
public final class Timeout extends Failure {
    public Timeout(String reason) {
        super(reason);
    }
}
