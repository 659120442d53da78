package pecan.protocols.nas.layout;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;

/**
 * How a value is written in an IE's value part. Reading a syntactically incorrect one throws MalformedException or
 * IllegalArgumentException; octets after those that it needs are no error (TS 24.007 §11.4.2).
 */
public record Coding<T>(Function<OctetReader, T> reader, Function<T, Octets> writer) {
    /** A value of one octet or less. */
    public static <T> Coding<T> number(IntFunction<T> fromNumber, ToIntFunction<T> toNumber) {
        return new Coding<>(in -> fromNumber.apply(in.u8()), value -> Octets.of(toNumber.applyAsInt(value)));
    }

    /** A number in the three low bits, where those that are not listed are reserved. */
    public static <T> Coding<T> codes(Map<Integer, T> meanings) {
        return codes(meanings, null);
    }

    /** A number in the three low bits, where the specification says how to take those that are not listed. */
    public static <T> Coding<T> codes(Map<Integer, T> meanings, @Nullable T otherwise) {
        Map<T, Integer> numbers = new HashMap<>();
        meanings.forEach((number, meaning) -> numbers.merge(meaning, number, Math::min));
        return number(
                number -> {
                    T meaning = meanings.get(number & 7);
                    if (meaning != null) {
                        return meaning;
                    }
                    if (otherwise == null) {
                        throw new MalformedException("the value " + (number & 7) + " is reserved");
                    }
                    return otherwise;
                },
                meaning -> requireNonNull(numbers.get(meaning)));
    }

    /** One bit, numbered from 1 as in the specification. */
    public static Coding<Boolean> bit(int position) {
        int mask = 1 << (position - 1);
        return number(number -> (number & mask) != 0, set -> set ? mask : 0);
    }

    public static Coding<Octets> octets(int length) {
        return new Coding<>(in -> in.octets(length), value -> requireLength(value, length, length));
    }

    public static Coding<Octets> octetsFrom(int least) {
        return new Coding<>(
                in -> in.octets(Math.max(least, in.remaining())), value -> requireLength(value, least, 0xffff));
    }

    public <U> Coding<U> as(Function<T, U> wrap, Function<U, T> unwrap) {
        return new Coding<>(reader.andThen(wrap), unwrap.andThen(writer));
    }

    public T decode(Octets value) {
        return reader.apply(value.reader());
    }

    public Octets encode(T value) {
        return writer.apply(value);
    }

    private static Octets requireLength(Octets value, int least, int most) {
        if (value.length() < least || value.length() > most) {
            throw new IllegalArgumentException(
                    "expected " + (least == most ? "" : least + " to ") + most + " octets, not " + value.length());
        }
        return value;
    }
}
