package pecan.protocols.octets;

import org.jspecify.annotations.Nullable;

/**
 * Lets the many contexts that hold equal values hold one copy: a million UEs have only a few QoS profiles, cells and
 * peers between them. It is a small cache that forgets, so a rare value costs nothing but the look. Any thread may call it.
 */
public final class Shared {
    private static final int SLOT_BITS = 12;
    private static final int GOLDEN_RATIO = 0x9e37_79b9;
    /** It needs no lock: a record's fields are final, so whoever sees one sees it whole. */
    private static final @Nullable Object[] RECENT = new Object[1 << SLOT_BITS];

    private Shared() {}

    /** The value, or an equal one. It must never change. */
    @SuppressWarnings("unchecked") // The two are of one class.
    public static <T extends Record> T of(T value) {
        int hash = (value.hashCode() + value.getClass().getName().hashCode()) * GOLDEN_RATIO;
        int slot = hash >>> (Integer.SIZE - SLOT_BITS);
        Object known = RECENT[slot];
        if (value.equals(known)) {
            return (T) known;
        }
        RECENT[slot] = value;
        return value;
    }

    public static <T extends Record> @Nullable T orNull(@Nullable T value) {
        return value == null ? null : of(value);
    }
}
