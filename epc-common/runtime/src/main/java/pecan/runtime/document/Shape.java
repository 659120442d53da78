package pecan.runtime.document;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.layout.RecordShape;

/** How a Java type is written in a document. The binder, the schema and the table of keys all work from this. */
sealed interface Shape
        permits Word,
                Section,
                Shape.Choice,
                Shape.ListOf,
                Shape.MapOf,
                Shape.OptionalOf,
                Shape.LocatedOf,
                Shape.Unbound {
    record ListOf(Shape item) implements Shape {}

    record MapOf(Word key, Shape value) implements Shape {}

    record OptionalOf(Shape value) implements Shape {}

    record LocatedOf(Shape value) implements Shape {}

    /** A {@link Node}, which its owner binds later. */
    record Unbound() implements Shape {}

    /** A sealed interface: one key names the record. */
    record Choice(Class<?> type, String noun, Map<String, Section> options) implements Shape {
        static Choice of(Class<?> type) {
            Noun noun = type.getAnnotation(Noun.class);
            Map<String, Section> options = new LinkedHashMap<>();
            collect(type, options);
            return new Choice(type, noun == null ? Names.of(type).replace('-', ' ') : noun.value(), options);
        }

        private static void collect(Class<?> type, Map<String, Section> options) {
            if (type.isSealed()) {
                for (Class<?> permitted : RecordShape.recordsOf(type)) {
                    collect(permitted, options);
                }
            } else {
                options.put(Names.of(type), Section.of(type));
            }
        }
    }

    static Shape of(Type type, @Nullable Range range) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            Type raw = generic.getRawType();
            if (raw.equals(List.class)) {
                return new ListOf(of(arguments[0], range));
            } else if (raw.equals(Optional.class)) {
                return new OptionalOf(of(arguments[0], range));
            } else if (raw.equals(Located.class)) {
                return new LocatedOf(of(arguments[0], range));
            } else if (raw.equals(Map.class) && of(arguments[0], null) instanceof Word key) {
                return new MapOf(key, of(arguments[1], range));
            }
        } else if (type instanceof Class<?> plain) {
            Word word = Word.of(plain, range);
            if (word != null) {
                return word;
            } else if (plain == Node.class) {
                return new Unbound();
            } else if (plain.isRecord()) {
                return Section.of(plain);
            } else if (plain.isSealed()) {
                return Choice.of(plain);
            }
        }
        throw new IllegalStateException("a document cannot hold a " + type.getTypeName());
    }

    /** The {@link Doc} sentence, or nothing. */
    static String doc(AnnotatedElement element) {
        Doc doc = element.getAnnotation(Doc.class);
        return doc == null ? "" : doc.value();
    }

    /** This shape without the wrappers that add no level to a document. */
    default Shape unwrapped() {
        return switch (this) {
            case OptionalOf optional -> optional.value().unwrapped();
            case LocatedOf located -> located.value().unwrapped();
            default -> this;
        };
    }

    /** Whether there is a value of this shape for which nothing need be written. */
    default boolean canBeLeftOut() {
        return switch (this) {
            case ListOf _, MapOf _, OptionalOf _, Unbound _ -> true;
            case Word _, Choice _ -> false;
            case LocatedOf located -> located.value().canBeLeftOut();
            case Section section -> section.fields().values().stream().noneMatch(Section.Field::isRequired);
        };
    }

    /** Whether it is written as a mapping, so that a dotted key can lead into it. */
    default boolean holdsKeys() {
        return !(unwrapped() instanceof Word || unwrapped() instanceof ListOf);
    }
}
