package pecan.runtime.document;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pecan.runtime.document.Section.Field;
import pecan.runtime.document.Shape.Choice;
import pecan.runtime.document.Shape.ListOf;
import pecan.runtime.document.Shape.LocatedOf;
import pecan.runtime.document.Shape.MapOf;
import pecan.runtime.document.Shape.OptionalOf;
import pecan.runtime.document.Shape.Unbound;

/** Lists what a document can say, so that the reference pages can be generated or checked. */
public final class Keys {
    /**
     * One key.
     *
     * @param key dotted, with {@code <name>} for a key of a map and {@code []} for an item of a list
     * @param takes what may be written, such as {@code a duration or off}
     * @param defaultText the text of its {@link Default}, or nothing
     */
    public record Row(String key, String takes, boolean required, String defaultText, String doc) {}

    private final List<Row> rows = new ArrayList<>();
    private final Set<Class<?>> enclosing = new HashSet<>();

    private Keys() {}

    /** The keys of a record or a sealed interface, in the order of declaration. A plain section has no row itself. */
    public static List<Row> of(Class<?> type) {
        Keys keys = new Keys();
        keys.below(Shape.of(type, null), "", false);
        return List.copyOf(keys.rows);
    }

    /** The same as a Markdown table. */
    public static String table(Class<?> type) {
        return table(of(type));
    }

    public static String table(List<Row> rows) {
        StringBuilder table = new StringBuilder("| Key | Takes | Default | Meaning |\n|---|---|---|---|\n");
        for (Row row : rows) {
            String fallback = row.defaultText().isEmpty() ? "" : "`" + row.defaultText() + "`";
            table.append(
                    Stream.of("`" + row.key() + "`", row.takes(), row.required() ? "required" : fallback, row.doc())
                            .map(cell -> cell.strip().replace("|", "\\|").replace('\n', ' '))
                            .collect(joining(" | ", "| ", " |\n")));
        }
        return table.toString();
    }

    private void below(Shape shape, String path, boolean hasDefault) {
        String prefix = path.isEmpty() ? "" : path + ".";
        switch (shape.unwrapped()) {
            case ListOf list -> below(list.item(), path + "[]", false);
            case MapOf map ->
                below(
                        map.value(),
                        prefix + "<" + (map.key() instanceof Word.Parsed key ? key.takes() : "name") + ">",
                        false);
            case Section section -> {
                if (enclosing.add(section.type())) {
                    section.fields().values().forEach(field -> field(field, prefix + field.key(), hasDefault));
                    enclosing.remove(section.type());
                }
            }
            case Choice choice -> {
                if (enclosing.add(choice.type())) {
                    choice.options().forEach((name, option) -> {
                        rows.add(new Row(prefix + name, takes(option), false, "", Shape.doc(option.type())));
                        below(option, prefix + name, false);
                    });
                    enclosing.remove(choice.type());
                }
            }
            default -> {}
        }
    }

    private void field(Field field, String key, boolean sectionHasDefault) {
        boolean hasDefault = field.defaultText() != null;
        if (!(field.shape() instanceof Section) || hasDefault || field.isNullable()) {
            boolean required = field.isRequired() && !sectionHasDefault;
            rows.add(new Row(
                    key, takes(field.shape()), required, requireNonNullElse(field.defaultText(), ""), field.doc()));
        }
        below(field.shape(), key, hasDefault || sectionHasDefault);
    }

    private static String takes(Shape shape) {
        return switch (shape) {
            case Word word -> word.takes();
            case OptionalOf optional -> takes(optional.value()) + ", or off";
            case LocatedOf located -> takes(located.value());
            case ListOf list ->
                list.item().unwrapped() instanceof Word word ? "a list, each " + word.takes() : "a list";
            case Section section when section.fields().isEmpty() -> "nothing";
            case Section section ->
                section.shorthand()
                        .map(field -> "a mapping, or its " + field.key() + " alone")
                        .orElse("a mapping");
            case Choice choice -> "one " + choice.noun();
            case MapOf _, Unbound _ -> "a mapping";
        };
    }
}
