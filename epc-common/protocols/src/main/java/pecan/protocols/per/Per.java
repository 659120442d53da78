package pecan.protocols.per;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.octets.Octets;

/** ASN.1's built-in types and constructors. */
public final class Per {
    public static final PerType<Boolean> BOOLEAN = PerType.of(PerWriter::bit, PerReader::bit);

    public static final PerType<Octets> OCTET_STRING = octetString(Size.ANY);

    /** A complete encoding of some other type, left unread (X.691 §11.2). */
    public static final PerType<Octets> OPEN_TYPE = OCTET_STRING;

    /** In place of an outermost type, such as an IE's value: its whole encoding, to be passed on as it came. */
    public static final PerType<Octets> UNREAD = PerType.of(PerWriter::octets, PerReader::rest);

    private Per() {}

    public static PerType<Integer> integer(int least, int most) {
        return PerType.of((out, value) -> out.constrained(least, most, value), in -> (int) in.constrained(least, most));
    }

    public static PerType<Long> longInteger(long least, long most) {
        return PerType.of((out, value) -> out.constrained(least, most, value), in -> in.constrained(least, most));
    }

    /** INTEGER (least..most, ...). */
    public static PerType<Long> extensibleInteger(long least, long most) {
        return PerType.of(
                (out, value) -> {
                    boolean extended = value < least || value > most;
                    out.bit(extended);
                    if (extended) {
                        out.unconstrained(value);
                    } else {
                        out.constrained(least, most, value);
                    }
                },
                in -> in.bit() ? in.unconstrained() : in.constrained(least, most));
    }

    /** The position of a value in an ENUMERATED, or of an alternative in a CHOICE, that has no extension marker. */
    public static PerType<Integer> index(int count) {
        return integer(0, count - 1);
    }

    /** The same with an extension marker after the root. Positions count on through the additions. */
    public static PerType<Integer> extensibleIndex(int rootCount) {
        return PerType.of(
                (out, index) -> {
                    out.bit(index >= rootCount);
                    if (index >= rootCount) {
                        out.small(index - rootCount);
                    } else {
                        out.constrained(0, rootCount - 1, index);
                    }
                },
                in -> in.bit() ? rootCount + in.small() : (int) in.constrained(0, rootCount - 1));
    }

    /** An ENUMERATED with exactly these values and no extension marker. */
    public static <E> PerType<E> enumerated(E[] values) {
        return enumerated(index(values.length), values);
    }

    /** An ENUMERATED that starts with these values. Spare and later ones are unknown. */
    public static <E> PerType<E> enumerated(PerType<Integer> index, E[] values) {
        List<E> known = List.of(values);
        return index.as(
                position -> {
                    if (position >= known.size()) {
                        throw new UnknownValueException("value " + position + " of an enumeration is unknown");
                    }
                    return known.get(position);
                },
                known::indexOf);
    }

    /** A BIT STRING, or an OCTET STRING, of a fixed size of up to 32 bits, as a number. */
    public static PerType<Integer> bits(int count) {
        return longBits(count).as(Long::intValue, Integer::toUnsignedLong);
    }

    /** The same, of up to 63 bits. */
    public static PerType<Long> longBits(int count) {
        boolean aligned = Size.size(count).aligns(1);
        return PerType.of(
                (out, value) -> {
                    if (value >>> count != 0) {
                        throw new IllegalArgumentException(value + " does not fit in " + count + " bits");
                    }
                    if (aligned) {
                        out.align();
                    }
                    out.bits(count, value);
                },
                in -> {
                    if (aligned) {
                        in.align();
                    }
                    return in.bits(count);
                });
    }

    public static PerType<BitString> bitString(Size size) {
        return new BitStringType(size);
    }

    public static PerType<Octets> octetString(Size size) {
        return new OctetStringType(size);
    }

    public static PerType<String> printableString(Size size) {
        return new PrintableStringType(size);
    }

    /** An open type, or an OCTET STRING (CONTAINING ...), that holds a known type. */
    public static <T> PerType<T> containing(PerType<T> type) {
        return PerType.of(
                (out, value) -> OPEN_TYPE.write(out, out.variant().encode(type, value)),
                in -> in.variant().decode(type, OPEN_TYPE.read(in)));
    }

    /** A SEQUENCE, whose components pair in order with the record's. See {@link Components} for the kinds. */
    public static <R extends Record> PerType<R> sequence(Class<R> record, Component... components) {
        return new SequenceType<>(record, components);
    }

    public static <T> PerType<List<T>> sequenceOf(Size size, PerType<T> item) {
        return PerType.of(
                (out, items) -> size.write(out, items.size(), false, (from, to) -> {
                    for (int i = from; i < to; i++) {
                        item.write(out, items.get(i));
                    }
                }),
                in -> {
                    List<T> items = new ArrayList<>();
                    size.read(in, false, (from, to) -> {
                        for (int i = from; i < to; i++) {
                            items.add(item.read(in));
                        }
                    });
                    return List.copyOf(items);
                });
    }

    /** A CHOICE without an extension marker. A value takes the first alternative that it selects. */
    public static <T> PerType<T> choice(List<Alternative<T>> alternatives) {
        return new ChoiceType<>(index(alternatives.size()), alternatives.size(), alternatives);
    }

    /** A CHOICE with an extension marker after its first {@code rootCount} alternatives. */
    public static <T> PerType<T> extensibleChoice(int rootCount, List<Alternative<T>> alternatives) {
        return new ChoiceType<>(extensibleIndex(rootCount), rootCount, alternatives);
    }

    /** Stands in for a type outside our subset. */
    static <T> PerType<T> unsupported(String name) {
        return PerType.of(
                (_, _) -> {
                    throw new IllegalArgumentException(name + " is not supported");
                },
                _ -> {
                    throw new UnknownValueException(name + " is not supported");
                });
    }
}
