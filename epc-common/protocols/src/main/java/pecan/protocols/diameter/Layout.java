package pecan.protocols.diameter;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pecan.protocols.layout.RecordShape;
import pecan.protocols.octets.Octets;

/** Pairs a record's components, in order, with their fields, and so gives both directions. */
public final class Layout<R> {
    private final RecordShape<R> shape;
    private final List<Field<?>> fields;
    private final List<Avp> constants;
    private final @Nullable Tail tail;

    /** The fields from an index on lie in a group. */
    private record Tail(int from, AvpType<List<Avp>> group) {}

    private Layout(Class<R> type, List<Field<?>> fields, List<Avp> constants, @Nullable Tail tail) {
        this.shape = new RecordShape<>(type);
        this.fields = fields;
        this.constants = constants;
        this.tail = tail;
        if (fields.size() != shape.components().size()) {
            throw new IllegalArgumentException(
                    "the layout of " + type.getSimpleName() + " does not fit its components");
        }
    }

    public static <R> Layout<R> of(Class<R> type, Field<?>... fields) {
        return new Layout<>(type, List.of(fields), List.of(), null);
    }

    /** Is written behind a constant AVP, whichever of its fields are absent. */
    public Layout<R> behind(Avp constant) {
        return new Layout<>(type(), fields, List.of(constant), tail);
    }

    /** The last few fields lie in a required group, which has no record of its own. */
    public Layout<R> groupingLast(int count, AvpCode group) {
        return new Layout<>(type(), fields, constants, new Tail(fields.size() - count, group.grouped()));
    }

    /** The record's AVPs, one after the other. */
    public Octets encode(R record) {
        List<Avp> avps = new ArrayList<>();
        write(Objects.requireNonNull(record), avps);
        return Avp.encodeAll(avps);
    }

    public R decode(Octets encoded) {
        List<Avp> avps = new ArrayList<>();
        Avp.readAll(encoded.reader(), avps);
        return read(avps);
    }

    Class<R> type() {
        return shape.type();
    }

    R read(List<Avp> avps) {
        @Nullable Object[] values = new Object[fields.size()];
        List<Avp> source = avps;
        for (int i = 0; i < values.length; i++) {
            if (tail != null && i == tail.from()) {
                source = tail.group().require(avps).members();
            }
            values[i] = fields.get(i).read(source);
        }
        return shape.build(values);
    }

    @SuppressWarnings("unchecked") // each field has its component's type
    void write(Object value, List<Avp> avps) {
        R record = shape.type().cast(value);
        avps.addAll(constants);
        List<Avp> target = avps;
        for (int i = 0; i < fields.size(); i++) {
            if (tail != null && i == tail.from()) {
                target = new ArrayList<>();
            }
            ((Field<Object>) fields.get(i)).write(shape.get(record, i), target);
        }
        if (tail != null) {
            avps.add(tail.group().avp(target));
        }
    }
}
