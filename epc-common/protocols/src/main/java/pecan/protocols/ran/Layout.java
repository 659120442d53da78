package pecan.protocols.ran;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.layout.RecordShape;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.per.UnknownValueException;

/** A message's table of IEs, whose rows, other than fixed ones, pair in order with the components of its record. */
public final class Layout<M> {
    private final RecordShape<M> shape;
    private final List<Field<?>> fields;
    private final BitSet unused;

    private Layout(RecordShape<M> shape, List<Field<?>> fields, BitSet unused) {
        this.shape = shape;
        this.fields = fields;
        this.unused = unused;
    }

    public static <M extends Record> Layout<M> layout(Class<M> record, Field<?>... fields) {
        RecordShape<M> shape = new RecordShape<>(record);
        List<Field<?>> inRecord =
                Arrays.stream(fields).filter(Field::isInRecord).toList();
        boolean paired = shape.components().size() == inRecord.size();
        for (int i = 0; paired && i < inRecord.size(); i++) {
            paired = shape.isOptional(i) == inRecord.get(i).isNullable();
        }
        if (!paired) {
            throw new IllegalArgumentException(
                    record + " and its layout differ in their fields, or in which are optional");
        }
        return new Layout<>(shape, List.of(fields), new BitSet());
    }

    /** Names the message's other IEs. We comprehend them, whatever their criticality, and have no use for them. */
    public Layout<M> unused(IeIdentity... others) {
        return new Layout<>(shape, fields, Containers.idsOf(others));
    }

    public Class<M> type() {
        return shape.type();
    }

    public List<RawIe> write(M message) {
        List<RawIe> container = new ArrayList<>(fields.size());
        int component = 0;
        for (Field<?> field : fields) {
            field.addTo(container, field.isInRecord() ? shape.get(message, component++) : null);
        }
        return container;
    }

    /**
     * Applies TS 36.413 §10.3, except that IEs may come in any order. A value that breaks the transfer syntax throws
     * {@link MalformedException}.
     */
    public Reading<M> read(List<RawIe> container) {
        Reading<M> reading = new Reading<>();
        @Nullable Object[] values = new Object[fields.size()];
        BitSet seen = new BitSet();
        for (RawIe ie : container) {
            int row = rowOf(ie.id());
            if (row < 0 && !unused.get(ie.id())) {
                reading.notUnderstood(ie.id(), ie.criticality(), "IE " + ie.id() + " is unknown");
            } else if (seen.get(ie.id())) {
                reading.repeated(ie.id());
            } else {
                seen.set(ie.id());
                if (row >= 0) {
                    values[row] = value(fields.get(row), ie, reading);
                }
            }
        }
        @Nullable Object[] components = new Object[shape.components().size()];
        int component = 0;
        for (int row = 0; row < values.length; row++) {
            Field<?> field = fields.get(row);
            if (field.isEssential() && !seen.get(field.ie().id())) {
                reading.missing(field.ie().identity());
            } else if (field.isInRecord()) {
                components[component++] = values[row] != null ? values[row] : field.absent();
            }
        }
        if (!reading.isRejected()) {
            reading.accept(shape.build(components));
        }
        return reading;
    }

    private static @Nullable Object value(Field<?> field, RawIe ie, Reading<?> reading) {
        String name = field.ie().identity().asn1Name();
        try {
            return field.read(ie);
        } catch (CriticalIeException e) {
            reading.notUnderstood(e.id(), Criticality.REJECT, name + ": " + e.getMessage());
        } catch (UnknownValueException e) {
            Criticality criticality = field.isEssential() ? Criticality.REJECT : ie.criticality();
            reading.notUnderstood(ie.id(), criticality, name + ": " + e.getMessage());
        } catch (MalformedException e) {
            throw new MalformedException(name + ": " + e.getMessage());
        }
        return null;
    }

    private int rowOf(int id) {
        for (int row = 0; row < fields.size(); row++) {
            if (fields.get(row).ie().id() == id) {
                return row;
            }
        }
        return -1;
    }
}
