package pecan.runtime.document;

import org.jspecify.annotations.Nullable;

/** A bound value that remembers where it was written, so that a later check can name the line. */
public record Located<T>(T value, Origin origin) {
    /** The place does not count: the same value written elsewhere is equal. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Located<?> that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    public BadInputException problem(String message) {
        return new BadInputException(origin, message);
    }
}
