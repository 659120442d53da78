package pecan.runtime.document;

/** A mistake in what a person wrote. Its message is all that they need, so it has no stack trace. */
public final class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message, null, false, false);
    }

    /** Gives {@code file.yaml:12: problem}, with whatever looks like a key hidden. */
    public BadInputException(Origin origin, String problem) {
        this(origin + ": " + Quoting.withoutKeys(problem));
    }
}
