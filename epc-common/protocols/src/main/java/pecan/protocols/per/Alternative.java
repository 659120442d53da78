package pecan.protocols.per;

import java.util.function.Predicate;

/** One alternative of a CHOICE, and the test by which a value selects it. */
public record Alternative<T>(Predicate<T> selects, PerType<T> type) {
    public static <T> Alternative<T> when(Predicate<T> selects, PerType<T> type) {
        return new Alternative<>(selects, type);
    }

    /** The alternative for the values of one subclass. */
    public static <T, S extends T> Alternative<T> instance(Class<S> subclass, PerType<S> type) {
        return new Alternative<>(subclass::isInstance, type.as(value -> value, subclass::cast));
    }

    /** An alternative that we never write, and whose every value is read as the one given. */
    public static <T> Alternative<T> passedOver(PerType<?> type, T value) {
        return new Alternative<>(_ -> false, PerType.of((_, _) -> {}, in -> {
            type.read(in);
            return value;
        }));
    }

    /** An alternative outside our subset: never written, and refused when read. */
    public static <T> Alternative<T> unmodelled(String name) {
        return new Alternative<>(_ -> false, Per.unsupported(name));
    }
}
