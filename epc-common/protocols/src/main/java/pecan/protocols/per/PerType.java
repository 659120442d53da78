package pecan.protocols.per;

import java.util.function.BiConsumer;
import java.util.function.Function;

/** An ASN.1 type, and the Java values that stand for it. In a sequence it is a mandatory component. */
public non-sealed interface PerType<T> extends Component {
    /** Throws {@link IllegalArgumentException} for a value outside the type's constraints. */
    void write(PerWriter out, T value);

    T read(PerReader in);

    static <T> PerType<T> of(BiConsumer<PerWriter, T> writer, Function<PerReader, T> reader) {
        return new PerType<>() {
            @Override
            public void write(PerWriter out, T value) {
                writer.accept(out, value);
            }

            @Override
            public T read(PerReader in) {
                return reader.apply(in);
            }
        };
    }

    /** The same encoding, for values of another class. */
    default <U> PerType<U> as(Function<T, U> afterReading, Function<U, T> beforeWriting) {
        return of((out, value) -> write(out, beforeWriting.apply(value)), in -> afterReading.apply(read(in)));
    }
}
