package pecan.runtime.document;

/** A bound value that remembers where it was written, so that a later check can name the line. */
public record Located<T>(T value, Origin origin) {
    public BadInputException problem(String message) {
        return new BadInputException(origin, message);
    }
}
