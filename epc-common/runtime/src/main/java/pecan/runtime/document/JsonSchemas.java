package pecan.runtime.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import pecan.runtime.document.Section.Field;
import pecan.runtime.document.Shape.Choice;
import pecan.runtime.document.Shape.ListOf;
import pecan.runtime.document.Shape.LocatedOf;
import pecan.runtime.document.Shape.MapOf;
import pecan.runtime.document.Shape.OptionalOf;
import pecan.runtime.document.Shape.Unbound;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Describes a document in JSON Schema 2020-12, for editors. What a literal or a constructor checks is left out. */
public final class JsonSchemas {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final ObjectNode definitions = NODES.objectNode();
    private final Map<Class<?>, String> names = new HashMap<>();

    private JsonSchemas() {}

    public static ObjectNode of(Class<?> type) {
        JsonSchemas schemas = new JsonSchemas();
        ObjectNode root = NODES.objectNode().put("$schema", "https://json-schema.org/draft/2020-12/schema");
        root.setAll(schemas.schema(Shape.of(type, null)));
        root.set("$defs", schemas.definitions);
        return root;
    }

    private ObjectNode schema(Shape shape) {
        return switch (shape) {
            case Word word -> word(word);
            case LocatedOf located -> schema(located.value());
            case OptionalOf optional -> anyOf(schema(optional.value()), oneOfThese(List.of("off", "none")));
            case ListOf list -> list(list);
            case MapOf map -> typed("object", "null").set("additionalProperties", schema(map.value()));
            case Section section -> reference(section.type(), () -> section(section, true));
            case Choice choice -> reference(choice.type(), () -> choice(choice));
            case Unbound _ -> NODES.objectNode();
        };
    }

    private static ObjectNode word(Word word) {
        return switch (word) {
            // An editor takes an unquoted IMSI for a number.
            case Word.Text _, Word.Parsed _ -> typed("string", "number");
            case Word.Flag _ -> anyOf(typed("boolean"), oneOfThese(List.of("yes", "no", "on", "off")));
            case Word.Time _ -> typed("string").put("pattern", "^" + Durations.SYNTAX + "$");
            case Word.Constant constant -> oneOfThese(constant.byName().keySet());
            case Word.Whole whole -> {
                ObjectNode schema = typed("integer");
                schema = whole.hasMin() ? schema.put("minimum", whole.min()) : schema;
                yield whole.hasMax() ? schema.put("maximum", whole.max()) : schema;
            }
            case Word.Decimal decimal -> {
                ObjectNode schema = typed("number");
                schema = Double.isFinite(decimal.min()) ? schema.put("minimum", decimal.min()) : schema;
                yield Double.isFinite(decimal.max()) ? schema.put("maximum", decimal.max()) : schema;
            }
        };
    }

    private ObjectNode list(ListOf list) {
        ObjectNode array = typed("array", "null").set("items", schema(list.item()));
        return list.item().holdsKeys()
                ? array
                : anyOf(array, schema(list.item()), typed("string").put("pattern", ","));
    }

    private ObjectNode reference(Class<?> type, Supplier<ObjectNode> definition) {
        String name = names.get(type);
        if (name == null) {
            name = definitions.has(Names.of(type)) ? Names.of(type) + "-" + names.size() : Names.of(type);
            names.put(type, name);
            definitions.putObject(name).setAll(described(definition.get(), Shape.doc(type)));
        }
        return NODES.objectNode().put("$ref", "#/$defs/" + name);
    }

    private ObjectNode section(Section section, boolean withRequired) {
        ObjectNode schema = section.canBeLeftOut() ? typed("object", "null") : typed("object");
        ObjectNode properties = schema.putObject("properties");
        for (Field field : section.fields().values()) {
            properties.set(field.key(), field(field));
            if (field.shape().holdsKeys()) {
                schema.withObjectProperty("patternProperties").put("^" + field.key() + "\\.", true);
            }
            if (withRequired && field.isRequired()) {
                schema.withArrayProperty("required").add(field.key());
            }
        }
        schema.put("additionalProperties", false);
        return section.shorthand()
                .map(field -> anyOf(schema, schema(field.shape())))
                .orElse(schema);
    }

    private ObjectNode field(Field field) {
        // A record's default supplies the keys that it would otherwise need.
        boolean isSupplied = field.defaultText() != null && !field.shape().canBeLeftOut();
        ObjectNode schema = isSupplied && field.shape() instanceof Section section
                ? section(section, false)
                : schema(field.shape());
        field.defaultNode(Origin.of("the default of " + field.key()))
                .ifPresent(node -> schema.set("default", json(field.shape(), node)));
        return described(schema, field.doc());
    }

    private ObjectNode choice(Choice choice) {
        ObjectNode schema = typed("object").put("minProperties", 1).put("maxProperties", 1);
        ObjectNode properties = schema.putObject("properties");
        List<String> bare = new ArrayList<>();
        choice.options().forEach((name, option) -> {
            properties.set(name, schema(option));
            if (option.canBeLeftOut()) {
                bare.add(name);
            }
        });
        schema.put("additionalProperties", false);
        return bare.isEmpty() ? schema : anyOf(schema, oneOfThese(bare));
    }

    /** A default as JSON, in which numbers, flags and lists have their own types. */
    private static JsonNode json(Shape wrapped, Node node) {
        Shape shape = wrapped.unwrapped();
        if (wrapped instanceof OptionalOf && node instanceof Node.Scalar scalar && Binder.isOff(scalar)) {
            return NODES.stringNode(scalar.text());
        } else if (shape instanceof ListOf || node instanceof Node.Sequence) {
            Shape item = shape instanceof ListOf list ? list.item() : new Unbound();
            return NODES.arrayNode()
                    .addAll(Binder.items(node).stream()
                            .map(each -> json(item, each))
                            .toList());
        } else if (node instanceof Node.Mapping mapping) {
            ObjectNode object = NODES.objectNode();
            mapping.entries().forEach(entry -> object.set(entry.key(), json(below(shape, entry.key()), entry.value())));
            return object;
        } else if (node instanceof Node.Scalar scalar) {
            return shape instanceof Word.Whole || shape instanceof Word.Decimal || shape instanceof Word.Flag
                    ? Json.tree(((Word) shape).parse(scalar.text()))
                    : NODES.stringNode(scalar.text());
        }
        return NODES.nullNode();
    }

    private static Shape below(Shape shape, String key) {
        Field field = shape instanceof Section section ? section.fields().get(key) : null;
        return field != null ? field.shape() : shape instanceof MapOf map ? map.value() : new Unbound();
    }

    private static ObjectNode described(ObjectNode schema, String doc) {
        return doc.isEmpty()
                ? schema
                : NODES.objectNode().put("description", doc).setAll(schema);
    }

    private static ObjectNode typed(String... types) {
        return NODES.objectNode().set("type", types.length == 1 ? NODES.stringNode(types[0]) : array(List.of(types)));
    }

    private static ObjectNode oneOfThese(Collection<String> words) {
        return NODES.objectNode().set("enum", array(words));
    }

    private static ObjectNode anyOf(ObjectNode... schemas) {
        return NODES.objectNode().set("anyOf", NODES.arrayNode().addAll(List.of(schemas)));
    }

    private static ArrayNode array(Collection<String> words) {
        ArrayNode array = NODES.arrayNode();
        words.forEach(array::add);
        return array;
    }
}
