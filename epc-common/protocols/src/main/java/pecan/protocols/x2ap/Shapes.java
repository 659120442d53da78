package pecan.protocols.x2ap;

import static pecan.protocols.per.Components.constant;
import static pecan.protocols.per.Per.enumerated;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.extensibleInteger;
import static pecan.protocols.ran.Containers.ieSequence;

import pecan.protocols.per.Component;
import pecan.protocols.per.PerType;

/** Shapes that recur in X2AP's types, which hold much that our records leave out. */
final class Shapes {
    private record Sole(Object value) {}

    private record Nothing() {}

    /** An ENUMERATED with one value, which speaks by being present. */
    static final PerType<Boolean> PRESENT = enumerated(extensibleIndex(1), new Boolean[] {true});

    private Shapes() {}

    /** A sequence of which one component interests us, as that component's value. It ends with iE-Extensions. */
    static <T> PerType<T> sole(Class<T> type, Component... components) {
        return ieSequence(Sole.class, components).as(read -> type.cast(read.value()), Sole::new);
    }

    /** A sequence that we never write. PER has no length for it, so passing over it takes all of its components. */
    static PerType<?> unusedSequence(Component... components) {
        return ieSequence(Nothing.class, components);
    }

    /** A mandatory component, not in the record, of a sequence that we never write. */
    static Component skipped(PerType<?> type) {
        return constant(
                type.as(_ -> true, _ -> {
                    throw new IllegalStateException("this type is only read");
                }),
                true);
    }

    /** INTEGER (least..most, ...), which no release has extended. */
    static PerType<Integer> rootInteger(int least, int most) {
        return extensibleInteger(least, most)
                .as(value -> (int) within(least, most, value), value -> within(least, most, value));
    }

    private static long within(int least, int most, long value) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(value + " is outside " + least + ".." + most);
        }
        return value;
    }
}
