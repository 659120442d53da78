package pecan.runtime.step;

/** A way in which a step can go wrong without any bug of ours. Its message is for people. */
public class Failure extends RuntimeException {
    private final String reason;

    public Failure(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
