package pecan.protocols.per;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** SEQUENCE, X.691 §19: a preamble, the components that are present, and any extension additions. */
final class Group implements Slot {
    private final Slot[] slots;
    private final boolean extensible;
    private final boolean optional;
    private final int optionalCount;
    private final int width;

    Group(boolean optional, Component... components) {
        this.optional = optional;
        extensible = components.length > 0 && components[components.length - 1].equals(Components.ELLIPSIS);
        slots = Arrays.stream(components, 0, components.length - (extensible ? 1 : 0))
                .map(Slot::of)
                .toArray(Slot[]::new);
        optionalCount = (int) Arrays.stream(slots).filter(Slot::isOptional).count();
        width = Arrays.stream(slots).mapToInt(Slot::width).sum();
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public boolean isOptional() {
        return optional;
    }

    @Override
    public void write(PerWriter out, @Nullable Object[] values, int at) {
        if (extensible) {
            out.bit(false);
        }
        int next = at;
        for (Slot slot : slots) {
            if (slot.isOptional()) {
                out.bit(slot.hasValue(values, next));
            }
            next += slot.width();
        }
        next = at;
        for (Slot slot : slots) {
            if (!slot.isOptional() || slot.hasValue(values, next)) {
                slot.write(out, values, next);
            }
            next += slot.width();
        }
    }

    @Override
    public void read(PerReader in, @Nullable Object[] values, int at) {
        boolean extended = extensible && in.bit();
        long preamble = in.bits(optionalCount);
        int bit = optionalCount;
        int next = at;
        for (Slot slot : slots) {
            if (!slot.isOptional() || ((preamble >> --bit) & 1) == 1) {
                slot.read(in, values, next);
            } else {
                slot.clear(values, next);
            }
            next += slot.width();
        }
        if (extended) {
            skipAdditions(in);
        }
    }

    /** A group that carries part of the record is judged by that part alone, whatever constants it has. */
    @Override
    public boolean hasValue(@Nullable Object[] values, int at) {
        int next = at;
        for (Slot slot : slots) {
            if ((slot.width() > 0 || width == 0) && slot.hasValue(values, next)) {
                return true;
            }
            next += slot.width();
        }
        return false;
    }

    @Override
    public void clear(@Nullable Object[] values, int at) {
        int next = at;
        for (Slot slot : slots) {
            slot.clear(values, next);
            next += slot.width();
        }
    }

    /** A bitmap with a normally small length, and an open type for each bit that is set (§19.7 to §19.9). */
    private static void skipAdditions(PerReader in) {
        Size bitmapSize = in.bit() ? Size.ANY : Size.size((int) in.bits(6) + 1);
        BitSet present = new BitSet();
        bitmapSize.read(in, false, (from, to) -> {
            for (int i = from; i < to; i++) {
                present.set(i, in.bit());
            }
        });
        for (int left = present.cardinality(); left > 0; left--) {
            Per.OPEN_TYPE.read(in);
        }
    }
}
