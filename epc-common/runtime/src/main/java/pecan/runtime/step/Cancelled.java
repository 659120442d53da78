package pecan.runtime.step;

/** A step that its owner gave up, because another procedure took over. */
public final class Cancelled extends Failure {
    public Cancelled(String reason) {
        super(reason);
    }
}
