package pecan.runtime.document;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.Unsigned;
import pecan.protocols.text.Literal;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.Version;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;

/** Teaches Jackson the words of documents (literals, durations and enums), and which components may be missing. */
final class JsonWords extends JacksonModule {
    /** A word that its type does not accept; the message says what was expected. */
    static final class Refusal extends DatabindException {
        Refusal(JsonParser parser, String expected) {
            super(parser, expected);
        }
    }

    @Override
    public String getModuleName() {
        return "words";
    }

    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    @Override
    public void setupModule(SetupContext context) {
        context.insertAnnotationIntrospector(new Rules());
    }

    private static boolean isWord(Class<?> type) {
        return Literal.class.isAssignableFrom(type) || Enum.class.isAssignableFrom(type) || type == Duration.class;
    }

    private static String text(Object value) {
        return switch (value) {
            case Literal literal -> literal.toString();
            case Duration duration -> Durations.format(duration);
            default -> Names.of((Enum<?>) value);
        };
    }

    private static Object parse(Class<?> type, String text, DeserializationContext context) {
        try {
            return requireNonNull(Word.of(type, null)).parse(text);
        } catch (IllegalArgumentException e) {
            throw new Refusal(context.getParser(), String.valueOf(e.getMessage()));
        }
    }

    /** Jackson asks this about each class before it looks for a serializer or deserializer of its own. */
    private static final class Rules extends NopAnnotationIntrospector {
        @Override
        public @Nullable Object findSerializer(MapperConfig<?> config, Annotated annotated) {
            if (annotated.hasAnnotation(Unsigned.class)) {
                return new UnsignedWriter();
            }
            return isWordClass(annotated) ? new WordWriter(false) : null;
        }

        @Override
        public @Nullable Object findKeySerializer(MapperConfig<?> config, Annotated annotated) {
            return isWordClass(annotated) ? new WordWriter(true) : null;
        }

        @Override
        public @Nullable Object findDeserializer(MapperConfig<?> config, Annotated annotated) {
            if (annotated.hasAnnotation(Unsigned.class)) {
                return new UnsignedReader();
            }
            return isWordClass(annotated) ? new WordReader(annotated.getRawType()) : null;
        }

        @Override
        public @Nullable Object findKeyDeserializer(MapperConfig<?> config, Annotated annotated) {
            return isWordClass(annotated) ? new KeyReader(annotated.getRawType()) : null;
        }

        /** A missing or null component is refused, unless it is nullable, an Optional or a flag. */
        @Override
        public JsonSetter.Value findSetterInfo(MapperConfig<?> config, Annotated annotated) {
            if (annotated instanceof AnnotatedParameter parameter
                    && parameter.getDeclaringClass().isRecord()) {
                RecordComponent[] components = parameter.getDeclaringClass().getRecordComponents();
                if (parameter.getOwner().getParameterCount() == components.length) {
                    RecordComponent component = components[parameter.getIndex()];
                    if (component.getType() == boolean.class) {
                        return JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY);
                    } else if (component.getType() != Optional.class
                            && !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                        return JsonSetter.Value.forValueNulls(Nulls.FAIL);
                    }
                }
            }
            return JsonSetter.Value.empty();
        }

        private static boolean isWordClass(Annotated annotated) {
            return !(annotated instanceof AnnotatedMember) && isWord(annotated.getRawType());
        }
    }

    private static final class UnsignedWriter extends ValueSerializer<Integer> {
        @Override
        public void serialize(Integer value, JsonGenerator generator, SerializationContext context) {
            generator.writeNumber(Integer.toUnsignedLong(value));
        }
    }

    private static final class UnsignedReader extends ValueDeserializer<Integer> {
        @Override
        public Integer deserialize(JsonParser parser, DeserializationContext context) {
            return (int) parser.getLongValue();
        }
    }

    private static final class WordWriter extends ValueSerializer<Object> {
        private final boolean asKey;

        WordWriter(boolean asKey) {
            this.asKey = asKey;
        }

        @Override
        public void serialize(Object value, JsonGenerator generator, SerializationContext context) {
            if (asKey) {
                generator.writeName(text(value));
            } else {
                generator.writeString(text(value));
            }
        }
    }

    private static final class WordReader extends ValueDeserializer<Object> {
        private final Class<?> type;

        WordReader(Class<?> type) {
            this.type = type;
        }

        @Override
        public Object deserialize(JsonParser parser, DeserializationContext context) {
            if (!parser.currentToken().isScalarValue()) {
                throw new Refusal(parser, "expected a single value");
            }
            return parse(type, parser.getString(), context);
        }
    }

    private static final class KeyReader extends KeyDeserializer {
        private final Class<?> type;

        KeyReader(Class<?> type) {
            this.type = type;
        }

        @Override
        public Object deserializeKey(String key, DeserializationContext context) {
            return parse(type, key, context);
        }
    }
}
