package pecan.protocols.ran;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row in a message's table of IEs. */
public final class Field<T> {
    private final Ie<T> ie;
    private final Criticality criticality;
    private final boolean mandatory;
    private final @Nullable T absent;

    private Field(Ie<T> ie, Criticality criticality, boolean mandatory, @Nullable T absent) {
        this.ie = ie;
        this.criticality = criticality;
        this.mandatory = mandatory;
        this.absent = absent;
    }

    public static <T> Field<T> mandatory(Ie<T> ie, Criticality criticality) {
        return new Field<>(ie, criticality, true, null);
    }

    /** Null in the record when absent. */
    public static <T> Field<T> optional(Ie<T> ie, Criticality criticality) {
        return new Field<>(ie, criticality, false, null);
    }

    /**
     * What the record holds when the IE is absent. An optional IE with this value is not sent. A mandatory one with
     * criticality ignore needs such a value for its procedure to go on without it, as TS 36.413 §10.3.5 asks.
     */
    public Field<T> orElse(T value) {
        return new Field<>(ie, criticality, mandatory, value);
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

    @SuppressWarnings("unchecked") // Components are paired with fields by position.
    void addTo(List<RawIe> container, @Nullable Object value) {
        if (mandatory || !Objects.equals(value, absent)) {
            container.add(ie.encode(criticality, (T) requireNonNull(value)));
        }
    }
}
