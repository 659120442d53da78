package pecan.runtime.document;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.InvalidNullException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.exc.ValueInstantiationException;
import tools.jackson.databind.json.JsonMapper;

/**
 * The project's JSON. A record's properties are its components, under their Java names, with nulls left out. Literals,
 * durations and enums are the words that they are in files, except that a secret key is never written.
 */
public final class Json {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .addModule(new JsonWords())
            .enable(MapperFeature.INFER_RECORD_GETTERS_FROM_COMPONENTS_ONLY)
            .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .changeDefaultPropertyInclusion(
                    _ -> JsonInclude.Value.construct(JsonInclude.Include.NON_ABSENT, JsonInclude.Include.NON_NULL))
            .defaultPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                            .withObjectEmptySeparator("")
                            .withArrayEmptySeparator(""))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                    .withArrayIndenter(new DefaultIndenter("  ", "\n")))
            .build();

    /** Made on first use. */
    private static final class AnyCase {
        static final JsonMapper MAPPER = Json.MAPPER
                .rebuild()
                .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
                .build();
    }

    private Json() {}

    /** On one line. */
    public static String write(Object value) {
        return MAPPER.writeValueAsString(value);
    }

    public static String pretty(Object value) {
        return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(value);
    }

    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    /** Throws {@link BadInputException} for bad syntax, a bad value, or a property that is unknown or missing. */
    public static <T> T read(String text, Class<T> type) {
        return read(MAPPER, text, type);
    }

    /** For text whose letter case a person may have changed. All of its strings come out in lower case. */
    public static <T> T readInAnyCase(String text, Class<T> type) {
        return read(AnyCase.MAPPER, text.toLowerCase(Locale.ROOT), type);
    }

    private static <T> T read(JsonMapper mapper, String text, Class<T> type) {
        try {
            return present(mapper.readValue(text, type));
        } catch (JacksonException e) {
            throw explain(e);
        }
    }

    public static <T> T read(JsonNode tree, Class<T> type) {
        try {
            return present(MAPPER.treeToValue(tree, type));
        } catch (JacksonException e) {
            throw explain(e);
        }
    }

    private static <T> T present(@Nullable T value) {
        if (value == null) {
            throw new BadInputException("JSON: expected a value, not null");
        }
        return value;
    }

    /** Jackson's own messages name Java classes and quote values, so none is passed on. */
    private static RuntimeException explain(JacksonException e) {
        String path = e.getPath().stream()
                .map(step -> step.getPropertyName() == null
                        ? "[" + step.getIndex() + "]"
                        : "." + Quoting.bare(step.getPropertyName()))
                .collect(joining())
                .replaceFirst("^\\.", "");
        String subject = path.isEmpty() ? "the value" : path;
        String problem = switch (e) {
            case InvalidDefinitionException _ -> throw e;
            case UnrecognizedPropertyException unknown ->
                Nearest.unknown(
                        "property",
                        unknown.getPropertyName(),
                        unknown.getKnownPropertyIds().stream()
                                .map(String::valueOf)
                                .sorted()
                                .toList());
            case JsonWords.Refusal _ -> subject + " is not valid: " + e.getOriginalMessage();
            case ValueInstantiationException _
            when e.getCause() instanceof IllegalArgumentException refusal ->
                subject + " is not valid: " + refusal.getMessage();
            case InputCoercionException _ -> subject + " is out of range";
            case StreamReadException _ ->
                e.getLocation() == null
                        ? "bad syntax"
                        : "bad syntax at line " + e.getLocation().getLineNr() + ", column "
                                + e.getLocation().getColumnNr();
            case InvalidNullException _ -> subject + " is missing";
            default -> path.isEmpty() ? "expected one value, of the right type" : path + " is of the wrong type";
        };
        return new BadInputException(Origin.of("JSON"), problem);
    }
}
