package pecan.protocols.per;

import java.util.List;

/** The components of a {@linkplain Per#sequence sequence} other than plain mandatory ones. */
public final class Components {
    /** The extension marker, which comes last. Additions are never written, and are skipped when read. */
    public static final Component ELLIPSIS = new Group(false);

    private Components() {}

    /** OPTIONAL, and null in the record when absent. */
    public static Component optional(PerType<?> type) {
        return new Slot.Bound<>(type, true, null);
    }

    /** OPTIONAL, and an empty list in the record when absent. */
    public static <T> Component optionalList(PerType<List<T>> type) {
        return new Slot.Bound<>(type, true, List.of());
    }

    /** Mandatory, but not in the record: we always write this value, and accept any. */
    public static <T> Component constant(PerType<T> type, T value) {
        return new Slot.Unbound<>(type, false, value);
    }

    /** OPTIONAL, and not in the record: we always write this value, and accept any or none. */
    public static <T> Component optionalConstant(PerType<T> type, T value) {
        return new Slot.Unbound<>(type, true, value);
    }

    /** OPTIONAL, and not in the record: we never write it, and pass over it when reading. */
    public static Component ignored(PerType<?> type) {
        return new Slot.Unbound<>(type, true, null);
    }

    /** OPTIONAL, and outside our subset. PER cannot pass over a type that it does not know, so reading refuses it. */
    public static Component refused(String name) {
        return ignored(Per.unsupported(name));
    }

    /** An inner SEQUENCE whose components belong to the outer one's record. */
    public static Component group(Component... components) {
        return new Group(false, components);
    }

    /** An OPTIONAL {@link #group}, which is present when it has something to carry. */
    public static Component optionalGroup(Component... components) {
        return new Group(true, components);
    }
}
