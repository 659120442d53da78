package pecan.stress.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.deploy.decode.Decoder;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.runtime.document.BadInputException;

/**
 * One way into a parser. {@code read} throws {@link MalformedException} or {@link BadInputException} to refuse its
 * input; anything else that it throws is a finding.
 *
 * @param samples inputs to start from. Without any, it starts from the real messages that it accepts.
 */
record Parser(String name, Function<Octets, ?> read, Supplier<List<Octets>> samples) {
    Parser(String name, Function<Octets, ?> read) {
        this(name, read, List::of);
    }

    static <T> Parser codec(String name, Function<Octets, T> decode, Function<T, Octets> encode) {
        return new Parser(name, octets -> settles(decode.apply(octets), encode, decode));
    }

    /** For a lossless layer: what it has read must encode to something that reads the same. */
    static <T, E> T roundTrip(T value, Function<T, E> encode, Function<E, ?> decode) {
        requireSame(value, again(value, encode, decode));
        return value;
    }

    /** For a typed layer, whose encoding may round a rate or replace a character: after that, nothing may change. */
    static <T, E> T settles(T value, Function<T, E> encode, Function<E, T> decode) {
        T once = again(value, encode, decode);
        return once.equals(value) ? value : roundTrip(once, encode, decode);
    }

    private static <T, E, R> R again(T value, Function<T, E> encode, Function<E, R> decode) {
        try {
            return decode.apply(encode.apply(value));
        } catch (MalformedException | BadInputException e) {
            throw new AssertionError("our own encoding of " + value + " is refused", e);
        }
    }

    static void requireSame(Object expected, @Nullable Object actual) {
        if (!expected.equals(actual)) {
            throw new AssertionError(expected + "\nhas become\n" + actual);
        }
    }

    /** What {@code epc decode} makes of a message. */
    static Parser view(String protocol) {
        Decoder<?> decoder = Decoder.of(protocol);
        return new Parser(protocol + "-view", decoder::json);
    }

    static Supplier<List<Octets>> texts(String... texts) {
        return () -> Stream.of(texts).map(Parser::utf8).toList();
    }

    static Octets utf8(String text) {
        return Octets.wrap(text.getBytes(UTF_8));
    }

    static String text(Octets octets) {
        return new String(octets.toArray(), UTF_8);
    }

    /** What the input has become, or null if it is refused. */
    @Nullable
    Object offer(Octets input) {
        try {
            return read.apply(input);
        } catch (MalformedException | BadInputException refused) {
            return null;
        }
    }
}
