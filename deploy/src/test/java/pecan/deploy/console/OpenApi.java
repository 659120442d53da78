package pecan.deploy.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pecan.runtime.document.Node;
import pecan.runtime.document.Yaml;
import pecan.testing.Prerequisites;
import tools.jackson.databind.JsonNode;

/** What openapi.yaml promises. */
final class OpenApi {
    private final Node document =
            Yaml.read(Prerequisites.root().resolve("deploy/src/main/resources/pecan/console/openapi.yaml"));

    /** Each as its method, its path, and the names of its query's parameters. */
    List<String> routes() {
        List<String> routes = new ArrayList<>();
        entries(document, "paths")
                .forEach((path, methods) -> entries(methods)
                        .forEach((method, operation) -> routes.add(method.toUpperCase(Locale.ROOT) + " " + path + " "
                                + items(operation, "parameters").stream()
                                        .map(this::resolved)
                                        .filter(parameter ->
                                                text(parameter, "in").equals("query"))
                                        .map(parameter -> text(parameter, "name"))
                                        .toList())));
        return routes;
    }

    /** Fails unless a reply to {@code GET} has the properties and the types of its schema. */
    void check(String path, JsonNode reply) {
        check(
                path,
                at(document, "paths", path, "get", "responses", "200", "content", "application/json", "schema")
                        .orElseThrow(),
                reply);
    }

    private void check(String where, Node reference, JsonNode value) {
        Node schema = resolved(reference);
        switch (text(schema, "type")) {
            case "object" -> checkObject(where, schema, value);
            case "array" -> {
                assertThat(value.isArray()).as(where).isTrue();
                value.forEach(item -> check(where, at(schema, "items").orElseThrow(), item));
            }
            case "integer" -> assertThat(value.isIntegralNumber()).as(where).isTrue();
            case "boolean" -> assertThat(value.isBoolean()).as(where).isTrue();
            case "string" -> assertThat(value.isString()).as(where).isTrue();
            default ->
                assertThat(items(schema, "enum").stream().map(word -> text(word)))
                        .as(where)
                        .contains(value.asString());
        }
    }

    private void checkObject(String where, Node schema, JsonNode value) {
        Map<String, Node> properties = entries(schema, "properties");
        assertThat(value.isObject()).as(where).isTrue();
        items(schema, "required")
                .forEach(name -> assertThat(value.has(text(name)))
                        .as("%s has %s", where, name)
                        .isTrue());
        if (!properties.isEmpty() && at(schema, "additionalProperties").isEmpty()) {
            assertThat(properties.keySet()).as(where).containsAll(value.propertyNames());
        }
        properties.forEach((name, property) ->
                value.optional(name).ifPresent(inner -> check(where + " " + name, property, inner)));
    }

    private Node resolved(Node node) {
        String target = text(node, "$ref");
        return target.isEmpty()
                ? node
                : at(document, target.substring(2).split("/", -1)).orElseThrow();
    }

    private static Optional<Node> at(Node root, String... keys) {
        Optional<Node> found = Optional.of(root);
        for (String key : keys) {
            found = found.flatMap(node -> ((Node.Mapping) node).get(key));
        }
        return found;
    }

    private static String text(Node root, String... keys) {
        return at(root, keys).map(node -> ((Node.Scalar) node).text()).orElse("");
    }

    private static List<Node> items(Node root, String key) {
        return at(root, key).map(node -> ((Node.Sequence) node).items()).orElse(List.of());
    }

    private static Map<String, Node> entries(Node root, String... keys) {
        return at(root, keys).stream()
                .flatMap(node -> ((Node.Mapping) node).entries().stream())
                .collect(Collectors.toMap(Node.Entry::key, Node.Entry::value));
    }
}
