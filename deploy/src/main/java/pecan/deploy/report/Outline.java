package pecan.deploy.report;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** A decoded message as indented text. What has no parts of its own shares a line. */
final class Outline {
    private static final int WIDEST = 120;

    /** The raw lists come after the typed fields. */
    private static final List<String> LAST = List.of("header", "ies", "avps");

    private final StringBuilder text = new StringBuilder();

    private Outline() {}

    static String of(JsonNode message) {
        Outline outline = new Outline();
        outline.parts(message, "");
        return outline.text.toString();
    }

    private void parts(JsonNode whole, String indent) {
        if (whole.isArray()) {
            whole.forEach(item -> part("-", item, indent));
        } else {
            whole.propertyStream()
                    .sorted(Map.Entry.comparingByKey(Comparator.comparingInt(LAST::indexOf)))
                    .forEach(property -> part(property.getKey() + ":", property.getValue(), indent));
        }
    }

    private void part(String name, JsonNode value, String indent) {
        text.append(indent).append(name);
        String line = value.valueStream().anyMatch(JsonNode::isContainer) ? null : inOneLine(value);
        if (line != null && (line.length() <= WIDEST || !value.isContainer())) {
            text.append(' ').append(line).append('\n');
        } else {
            text.append('\n');
            parts(value, indent + "  ");
        }
    }

    private static String inOneLine(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(Outline::inOneLine).collect(joining(", ", "[", "]"));
        }
        if (value.isObject()) {
            return value.propertyStream()
                    .map(property -> property.getKey() + ": " + inOneLine(property.getValue()))
                    .collect(joining(", ", "{", "}"));
        }
        return value.isNull() ? "none" : value.asString();
    }
}
