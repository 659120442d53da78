package pecan.protocols.gtpc;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;

/** A type of IE, and how its value is read and written. A reader leaves alone what a later release appended (§7.7.7). */
record IeType<T>(int code, Class<T> valueType, Function<OctetReader, T> reader, Function<T, Octets> writer) {
    boolean matches(Ie ie, int instance) {
        return ie.type() == code && ie.instance() == instance;
    }

    /** The value, or null if it is incorrect. A grouped IE throws {@link GtpcException} for the member at fault. */
    @Nullable
    T read(Octets value) {
        try {
            return reader.apply(value.reader());
        } catch (GtpcException inGroup) {
            throw inGroup;
        } catch (MalformedException | IllegalArgumentException incorrect) {
            return null;
        }
    }

    /** The first of its kind, since repeats are ignored (§7.7.10); null if it is absent or incorrect. */
    @Nullable
    T find(List<Ie> ies, int instance) {
        for (Ie ie : ies) {
            if (matches(ie, instance)) {
                return read(ie.value());
            }
        }
        return null;
    }

    <U> IeType<U> as(Class<U> type, Function<T, U> wrap, Function<U, T> unwrap) {
        return new IeType<>(code, type, reader.andThen(wrap), unwrap.andThen(writer));
    }

    Ie ie(int instance, Object value) {
        return new Ie(code, instance, writer.apply(valueType.cast(value)));
    }
}
