package pecan.protocols.diameter;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A value's place in a command or a group: mostly one line of its grammar (RFC 6733 §3.2), sometimes a few. */
public final class Field<T> {
    private final AvpType.Reader<List<Avp>, T> reader;
    private final BiConsumer<T, List<Avp>> writer;

    /** The writer appends AVPs to the list, and is not called for an absent value. */
    public Field(AvpType.Reader<List<Avp>, T> reader, BiConsumer<T, List<Avp>> writer) {
        this.reader = reader;
        this.writer = writer;
    }

    /** <code>{ AVP }</code> */
    public static <T> Field<T> required(AvpType<T> type) {
        return new Field<>(
                avps -> {
                    Avp avp = type.require(avps);
                    T value = type.read(avp);
                    if (value == null) {
                        throw type.invalid(avp, "nothing usable in it");
                    }
                    return value;
                },
                (value, avps) -> avps.add(type.avp(value)));
    }

    /** {@code [ AVP ]}: null when absent. Of several, the first usable one counts. */
    public static <T> Field<T> optional(AvpType<T> type) {
        return new Field<>(
                avps -> {
                    List<T> values = type.readAll(avps);
                    return values.isEmpty() ? null : values.getFirst();
                },
                (value, avps) -> avps.add(type.avp(value)));
    }

    /** {@code *[ AVP ]} */
    public static <T> Field<List<T>> repeated(AvpType<T> type) {
        return new Field<>(type::readAll, (values, avps) -> {
            for (T value : values) {
                avps.add(type.avp(value));
            }
        });
    }

    /** <code>1*{ AVP }</code> */
    public static <T> Field<List<T>> oneOrMore(AvpType<T> type) {
        Field<List<T>> all = repeated(type);
        return new Field<>(
                avps -> {
                    type.require(avps);
                    return all.read(avps);
                },
                all.writer);
    }

    /** A record whose AVPs lie among its neighbours', not in a group of their own. */
    public static <R> Field<R> inline(Layout<R> layout) {
        return new Field<>(layout::read, layout::write);
    }

    /** Reads as the fallback when absent. */
    public Field<T> orElse(T fallback) {
        return new Field<>(avps -> requireNonNullElse(read(avps), fallback), writer);
    }

    /** Reads as the fallback when absent, and is left out when it has that value. */
    public Field<T> absentWhen(T fallback) {
        return new Field<T>(reader, (value, avps) -> write(fallback.equals(value) ? null : value, avps))
                .orElse(fallback);
    }

    /** Is written behind a constant AVP, which no record needs to hold. */
    public Field<T> behind(Avp constant) {
        return new Field<>(reader, (value, avps) -> {
            avps.add(constant);
            write(value, avps);
        });
    }

    /** Is written before a constant AVP, when its value calls for that. */
    public Field<T> followedBy(Avp constant, Predicate<T> when) {
        return new Field<>(reader, (value, avps) -> {
            write(value, avps);
            if (when.test(value)) {
                avps.add(constant);
            }
        });
    }

    public @Nullable T read(List<Avp> avps) {
        return reader.read(avps);
    }

    public void write(@Nullable T value, List<Avp> avps) {
        if (value != null) {
            writer.accept(value, avps);
        }
    }
}
