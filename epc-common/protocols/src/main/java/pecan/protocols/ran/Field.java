package pecan.protocols.ran;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pecan.protocols.per.UnknownValueException;

/** A row in a message's table of IEs. */
public final class Field<T> {
    private final Ie<T> ie;
    private final Criticality criticality;
    private final boolean mandatory;
    private final @Nullable T absent;
    private final @Nullable T fixed;

    private Field(Ie<T> ie, Criticality criticality, boolean mandatory, @Nullable T absent, @Nullable T fixed) {
        this.ie = ie;
        this.criticality = criticality;
        this.mandatory = mandatory;
        this.absent = absent;
        this.fixed = fixed;
    }

    public static <T> Field<T> mandatory(Ie<T> ie, Criticality criticality) {
        return new Field<>(ie, criticality, true, null, null);
    }

    /** Null in the record when absent. */
    public static <T> Field<T> optional(Ie<T> ie, Criticality criticality) {
        return new Field<>(ie, criticality, false, null, null);
    }

    /** Mandatory, but not in the record: we always send this value, and comprehend no other. */
    public static <T> Field<T> fixed(Ie<T> ie, Criticality criticality, T value) {
        return new Field<>(ie, criticality, true, null, value);
    }

    /**
     * What the record holds when the IE is absent. An optional IE with this value is not sent. A mandatory one with
     * criticality ignore needs such a value for its procedure to go on without it, as TS 36.413 §10.3.5 asks.
     */
    public Field<T> orElse(T value) {
        return new Field<>(ie, criticality, mandatory, value, fixed);
    }

    Ie<T> ie() {
        return ie;
    }

    @Nullable
    T absent() {
        return absent;
    }

    /** Whether the record cannot be built without the IE. */
    boolean isEssential() {
        return mandatory && absent == null;
    }

    boolean isNullable() {
        return !mandatory && absent == null;
    }

    boolean isInRecord() {
        return fixed == null;
    }

    T read(RawIe raw) {
        T value = ie.decode(raw);
        if (fixed != null && !fixed.equals(value)) {
            throw new UnknownValueException(value + " is not supported");
        }
        return value;
    }

    @SuppressWarnings("unchecked") // Components are paired with fields by position.
    void addTo(List<RawIe> container, @Nullable Object value) {
        if (fixed != null) {
            container.add(ie.encode(criticality, fixed));
        } else if (mandatory || !Objects.equals(value, absent)) {
            container.add(ie.encode(criticality, (T) requireNonNull(value)));
        }
    }
}
