package pecan.protocols.diameter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;

/** A kind of AVP, and how its value is read and written. */
public final class AvpType<T> {
    /** Gives null for what is valid but of no use here, such as an IPv6 address where IPv4 is wanted. */
    public interface Reader<F, T> {
        @Nullable
        T read(F from);
    }

    private final AvpCode code;
    private final int shortest;
    private final Reader<Avp, T> reader;
    private final Function<T, Octets> writer;

    AvpType(AvpCode code, int shortest, Reader<Avp, T> reader, Function<T, Octets> writer) {
        this.code = code;
        this.shortest = shortest;
        this.reader = reader;
        this.writer = writer;
    }

    /** The same AVP as another type. To refuse a value, throw IllegalArgumentException or MalformedException. */
    public <U> AvpType<U> map(Reader<T, U> to, Function<U, T> from) {
        return new AvpType<>(
                code,
                shortest,
                avp -> {
                    T value = reader.read(avp);
                    return value == null ? null : to.read(value);
                },
                from.andThen(writer));
    }

    public Avp avp(T value) {
        return holding(writer.apply(value));
    }

    /** The first AVP of this kind, unread. */
    public Optional<Avp> first(List<Avp> avps) {
        for (Avp avp : avps) {
            if (matches(avp)) {
                return Optional.of(avp);
            }
        }
        return Optional.empty();
    }

    /** All AVPs of this kind, unread. */
    public List<Avp> all(List<Avp> avps) {
        List<Avp> all = new ArrayList<>(avps);
        all.removeIf(avp -> !matches(avp));
        return all;
    }

    /** The first AVP of this kind. A missing one is reported by an example that is filled with zeros (RFC 6733 §7.5). */
    public Avp require(List<Avp> avps) {
        return first(avps)
                .orElseThrow(() -> new DiameterException(
                        Result.MISSING_AVP, "no " + code.name(), holding(Octets.zeros(shortest))));
    }

    /** The values of all AVPs of this kind. A faulty one is passed over, unless it has the M bit (RFC 6733 §4.1). */
    public List<T> readAll(List<Avp> avps) {
        List<T> values = new ArrayList<>();
        for (Avp avp : avps) {
            try {
                T value = matches(avp) ? read(avp) : null;
                if (value != null) {
                    values.add(value);
                }
            } catch (DiameterException e) {
                if (avp.isMandatory()) {
                    throw e;
                }
            }
        }
        return Collections.unmodifiableList(values);
    }

    boolean matches(Avp avp) {
        return avp.code() == code.code() && avp.vendor() == code.vendor();
    }

    @Nullable
    T read(Avp avp) {
        try {
            return reader.read(avp);
        } catch (DiameterException precise) {
            throw precise;
        } catch (MalformedException | IllegalArgumentException e) {
            throw invalid(avp, String.valueOf(e.getMessage()));
        }
    }

    DiameterException invalid(Avp avp, String reason) {
        return new DiameterException(Result.INVALID_AVP_VALUE, code.name() + ", " + reason, avp);
    }

    private Avp holding(Octets data) {
        return new Avp(code.code(), code.flags(), code.vendor(), data);
    }
}
