package pecan.protocols.gtpc;

import static java.util.Objects.requireNonNullElse;
import static pecan.protocols.gtpc.Field.mandatory;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.layout.RecordShape;

/** Pairs a record's components, in order, with the rows of its table, and so gives both directions. */
final class Layout<R> {
    private final RecordShape<R> shape;
    private final List<Field> fields;
    private final List<Ie> constants;

    private Layout(Class<R> type, List<Field> fields, List<Ie> constants) {
        this.shape = new RecordShape<>(type);
        this.fields = fields;
        this.constants = constants;
        boolean fits = fields.size() == shape.components().size();
        for (int i = 0; fits && i < fields.size(); i++) {
            fits = shape.isOptional(i) == fields.get(i).isNullable();
        }
        if (!fits) {
            throw new IllegalArgumentException(
                    "the layout of " + type.getSimpleName() + " does not fit its components");
        }
    }

    static <R> Layout<R> of(Class<R> type, Field... fields) {
        return new Layout<>(type, List.of(fields), List.of());
    }

    /** Also writes an IE that is always the same, and that the record therefore need not hold. */
    Layout<R> followedBy(Ie constant) {
        return new Layout<>(type(), fields, List.of(constant));
    }

    Class<R> type() {
        return shape.type();
    }

    List<Field> fields() {
        return fields;
    }

    List<Ie> write(Object value) {
        R record = shape.type().cast(value);
        List<Ie> ies = new ArrayList<>(fields.size());
        for (int i = 0; i < fields.size(); i++) {
            fields.get(i).write(shape.get(record, i), ies);
        }
        ies.addAll(constants);
        return ies;
    }

    /** IEs that no row names are ignored (§7.7.9), and an incorrect optional one counts as absent (§7.7.8). */
    R read(List<Ie> ies) {
        @Nullable Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            Field field = fields.get(i);
            values[i] = switch (field.presence()) {
                case MANDATORY -> mandatory(field, ies);
                case OPTIONAL -> field.find(ies);
                case UE_ADDRESS -> field.findUeAddress(ies);
                case FLAGS -> requireNonNullElse(field.find(ies), Indication.NONE);
                case REPEATED -> list(field, ies);
                case ONE_OR_MORE -> {
                    // A rejection need hold no more than its cause (§6.1.1).
                    boolean rejection = values[0] instanceof Cause cause && !cause.isAccepted();
                    if (!rejection && !field.isIn(ies)) {
                        throw fault(Cause.MANDATORY_IE_MISSING, field);
                    }
                    yield list(field, ies);
                }
            };
        }
        return shape.build(values);
    }

    private Object mandatory(Field field, List<Ie> ies) {
        Object value = field.find(ies);
        if (value == null) {
            throw fault(field.isIn(ies) ? Cause.MANDATORY_IE_INCORRECT : Cause.MANDATORY_IE_MISSING, field);
        }
        return value;
    }

    /** Lists name the bearers to act on. To skip an incorrect entry would be to accept a request and do part of it. */
    private List<Object> list(Field field, List<Ie> ies) {
        List<Object> values = new ArrayList<>();
        for (Ie ie : ies) {
            if (field.type().matches(ie, field.instance())) {
                Object value = field.type().read(ie.value());
                if (value == null) {
                    throw fault(Cause.MANDATORY_IE_INCORRECT, field);
                }
                values.add(value);
            }
        }
        return List.copyOf(values);
    }

    private GtpcException fault(Cause cause, Field field) {
        boolean inBearerContext = !GtpcMessage.class.isAssignableFrom(type()) && type() != PdnContext.class;
        Cause.OffendingIe ie = new Cause.OffendingIe(field.type().code(), field.instance(), inBearerContext);
        return new GtpcException(cause.at(ie), type().getSimpleName());
    }
}
