package pecan.deploy.subscribers;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A part of a document from mongoexport, in lower case. It knows which of its fields nobody has asked for. */
final class MongoValue {
    private static final List<String> NUMBERS = List.of("$numberlong", "$numberint", "$numberdouble");

    private final String path;
    private final JsonNode node;
    private final Map<String, MongoValue> asked = new HashMap<>();
    private @Nullable List<MongoValue> items;

    MongoValue(String path, JsonNode node) {
        this.path = path;
        this.node = node;
    }

    /** One that is missing is empty. */
    MongoValue get(String name) {
        if (!node.isObject() && !isEmpty()) {
            throw refusal("expected an object");
        }
        return asked.computeIfAbsent(name, _ -> new MongoValue(below(name), node.path(name)));
    }

    /** A single value counts as a list of one. */
    List<MongoValue> items() {
        if (items == null) {
            items = isEmpty()
                    ? List.of()
                    : (node.isArray() ? node.valueStream() : Stream.of(node))
                            .map(item -> new MongoValue(path, item))
                            .toList();
        }
        return items;
    }

    boolean isEmpty() {
        return node.isMissingNode()
                || node.isNull()
                || (node.isContainer() && node.isEmpty())
                || (node.isString() && node.asString().isBlank());
    }

    boolean isText() {
        return node.isString();
    }

    String text() {
        if (isEmpty()) {
            return "";
        }
        JsonNode value =
                NUMBERS.stream().filter(node::has).map(node::path).findFirst().orElse(node);
        if (value.isContainer()) {
            throw refusal("expected a single value");
        }
        return value.asString().strip();
    }

    <T> @Nullable T read(Function<String, T> parser) {
        return Values.read(path, text(), false, parser);
    }

    <T> T require(Function<String, T> parser) {
        T value = read(parser);
        if (value == null) {
            throw new IllegalArgumentException(path + " is missing");
        }
        return value;
    }

    /** Null if it is empty. The mongo shell makes a double of every number. */
    @Nullable
    Long number(long least, long most) {
        if (isEmpty()) {
            return null;
        }
        String text = text();
        try {
            long value = new BigDecimal(text).longValueExact();
            if (value >= least && value <= most) {
                return value;
            }
        } catch (NumberFormatException | ArithmeticException notWhole) {
            // Refused below.
        }
        throw new IllegalArgumentException(
                path + " is \"" + Findings.shown(text) + "\": expected a whole number from " + least + " to " + most);
    }

    int number(int least, int most, int otherwise) {
        Long value = number(least, most);
        return value == null ? otherwise : value.intValue();
    }

    /** Names each field that has a value and was not asked for, but for the database's own. */
    void forEachUnread(Consumer<String> action) {
        if (items != null) {
            items.forEach(item -> item.forEachUnread(action));
            return;
        }
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            String name = field.getKey();
            MongoValue part = asked.get(name);
            if (part != null) {
                part.forEachUnread(action);
            } else if (!name.startsWith("_")
                    && !name.startsWith("$")
                    && !new MongoValue(name, field.getValue()).isEmpty()) {
                action.accept(below(Findings.shown(name)));
            }
        }
    }

    private String below(String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    private IllegalArgumentException refusal(String expected) {
        return new IllegalArgumentException(
                (path.isEmpty() ? "a subscriber" : path) + " is of the wrong type: " + expected);
    }
}
