package pecan.junit;

import java.util.function.Supplier;
import pecan.runtime.document.BadInputException;
import pecan.runtime.step.Failure;

/** Keeps Pecan's own exceptions inside: a caller gets the JDK's. */
final class Translation {
    private Translation() {}

    static <T> T of(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw new IllegalArgumentException(e.getMessage());
        } catch (Failure e) {
            throw new IllegalStateException(e.reason());
        }
    }
}
