package pecan.deploy.console;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A part of a long list.
 *
 * @param next the parameter {@code after} for the next page, unless this is the last
 * @param total of all pages, where that is cheap to know
 */
record Page<T>(
        List<T> items, @Nullable String next, @Nullable Integer total) {
    static final int MOST = 500;

    /** @param found one more than the limit, if there are more */
    static <T> Page<T> of(List<T> found, int limit, Function<T, Object> key) {
        return found.size() <= limit
                ? new Page<>(found, null, null)
                : new Page<>(
                        found.subList(0, limit), key.apply(found.get(limit - 1)).toString(), null);
    }
}
