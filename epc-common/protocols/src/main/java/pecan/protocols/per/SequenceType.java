package pecan.protocols.per;

import org.jspecify.annotations.Nullable;
import pecan.protocols.layout.RecordShape;

/** A SEQUENCE whose values are records. */
final class SequenceType<R> implements PerType<R> {
    private final RecordShape<R> shape;
    private final Group group;

    SequenceType(Class<R> record, Component... components) {
        shape = new RecordShape<>(record);
        group = new Group(false, components);
        if (group.width() != shape.components().size()) {
            throw new IllegalArgumentException(record + " does not have " + group.width() + " components");
        }
    }

    @Override
    public void write(PerWriter out, R record) {
        @Nullable Object[] values = new Object[group.width()];
        for (int i = 0; i < values.length; i++) {
            values[i] = shape.get(record, i);
        }
        group.write(out, values, 0);
    }

    @Override
    public R read(PerReader in) {
        @Nullable Object[] values = new Object[group.width()];
        group.read(in, values, 0);
        return shape.build(values);
    }
}
