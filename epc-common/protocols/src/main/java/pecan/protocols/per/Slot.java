package pecan.protocols.per;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A component's place in a sequence. It stands for {@link #width} of the record's components, which it finds in an
 * array of them all, from the index {@code at} on.
 */
non-sealed interface Slot extends Component {
    int width();

    void write(PerWriter out, @Nullable Object[] values, int at);

    void read(PerReader in, @Nullable Object[] values, int at);

    /** Whether the sequence's preamble has a bit for it. */
    boolean isOptional();

    /** Whether the record has something for it to carry. */
    boolean hasValue(@Nullable Object[] values, int at);

    /** Fills in what stands for its absence. */
    void clear(@Nullable Object[] values, int at);

    static Slot of(Component component) {
        return switch (component) {
            case Slot slot -> slot;
            case PerType<?> type -> new Bound<>(type, false, null);
        };
    }

    /** Carries one component of the record. */
    record Bound<T>(
            PerType<T> type, boolean isOptional, @Nullable T absent) implements Slot {
        @Override
        public int width() {
            return 1;
        }

        @Override
        @SuppressWarnings("unchecked") // Components are paired with types by position.
        public void write(PerWriter out, @Nullable Object[] values, int at) {
            type.write(out, (T) requireNonNull(values[at]));
        }

        @Override
        public void read(PerReader in, @Nullable Object[] values, int at) {
            values[at] = type.read(in);
        }

        @Override
        public boolean hasValue(@Nullable Object[] values, int at) {
            return !Objects.equals(values[at], absent);
        }

        @Override
        public void clear(@Nullable Object[] values, int at) {
            values[at] = absent;
        }
    }

    /** Has no part in the record: it is written with a constant or left out, and dropped when read. */
    record Unbound<T>(
            PerType<T> type, boolean isOptional, @Nullable T constant) implements Slot {
        @Override
        public int width() {
            return 0;
        }

        @Override
        public void write(PerWriter out, @Nullable Object[] values, int at) {
            type.write(out, requireNonNull(constant));
        }

        @Override
        public void read(PerReader in, @Nullable Object[] values, int at) {
            type.read(in);
        }

        @Override
        public boolean hasValue(@Nullable Object[] values, int at) {
            return constant != null;
        }

        @Override
        public void clear(@Nullable Object[] values, int at) {}
    }
}
