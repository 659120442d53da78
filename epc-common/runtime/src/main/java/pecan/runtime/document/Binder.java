package pecan.runtime.document;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.runtime.document.Node.Empty;
import pecan.runtime.document.Node.Entry;
import pecan.runtime.document.Node.Mapping;
import pecan.runtime.document.Node.Scalar;
import pecan.runtime.document.Node.Sequence;
import pecan.runtime.document.Section.Field;
import pecan.runtime.document.Shape.Choice;
import pecan.runtime.document.Shape.ListOf;
import pecan.runtime.document.Shape.LocatedOf;
import pecan.runtime.document.Shape.MapOf;
import pecan.runtime.document.Shape.OptionalOf;
import pecan.runtime.document.Shape.Unbound;

/**
 * Builds a record from layers of documents. Later layers win: mappings merge key by key, and lists and scalars replace.
 * Layers are merged on the way down the types, since only a type can tell {@code pgw.sgi} from an APN with a dot.
 */
public final class Binder {
    private static final int DEFAULT_LAYER = -1;

    private Binder() {}

    public static <R> R bind(Class<R> type, Node... layers) {
        return bind(type, List.of(layers));
    }

    public static <R> R bind(Class<R> type, List<? extends Node> layers) {
        List<Given> given = new ArrayList<>();
        for (Node layer : layers) {
            given.add(new Given(layer, given.size(), false));
        }
        if (given.isEmpty()) {
            given.add(new Given(new Empty(Origin.of("defaults")), DEFAULT_LAYER, false));
        }
        return type.cast(value(Shape.of(type, null), given, Place.TOP));
    }

    /** {@code given} is never empty, and runs from the lowest layer to the highest. */
    private static Object value(Shape shape, List<Given> given, Place place) {
        if (place.depth() > YamlReader.DEEPEST) {
            throw Mistakes.tooDeep(given.getLast().origin());
        }
        return switch (shape) {
            case Word word -> word(word, winner(given, place).node(), place, "");
            case ListOf list -> list(list, winner(given, place), place);
            case MapOf map -> map(map, given, place);
            case Section section -> section(section, given, place);
            case Choice choice -> choice(choice, given, place);
            case OptionalOf optional -> optional(optional, given, place);
            case LocatedOf located ->
                new Located<>(
                        value(located.value(), given, place), given.getLast().origin());
            case Unbound _ ->
                given.stream().map(Given::node).reduce(Node::overlay).orElseThrow();
        };
    }

    private static Given winner(List<Given> given, Place place) {
        for (int i = 1; i < given.size(); i++) {
            if (given.get(i).layer() == given.get(i - 1).layer()) {
                throw Mistakes.givenTwice(
                        place.toString(),
                        given.get(i - 1).origin(),
                        given.get(i).origin());
            }
        }
        return given.getLast();
    }

    private static Object word(Word word, Node node, Place place, String otherwise) {
        if (!(node instanceof Scalar scalar)) {
            throw Mistakes.wrongKind(node, place, "a single value");
        }
        try {
            if (word instanceof Word.Parsed parsed) {
                parsed.requireDigitsKept(scalar.text().strip());
            }
            return word.parse(
                    word instanceof Word.Text ? scalar.text() : scalar.text().strip());
        } catch (IllegalArgumentException e) {
            String shown = word instanceof Word.Parsed parsed && parsed.isSecret() ? "not valid" : scalar.toString();
            throw new BadInputException(node.origin(), place + " is " + shown + ": " + e.getMessage() + otherwise);
        }
    }

    private static Optional<Object> optional(OptionalOf shape, List<Given> given, Place place) {
        int start = given.size();
        while (start > 0 && !isOff(given.get(start - 1).node())) {
            start--;
        }
        List<Given> sinceOff = given.subList(start, given.size());
        if (!shape.holdsKeys() || sinceOff.isEmpty()) {
            winner(given, place);
        }
        if (sinceOff.stream().allMatch(each -> each.node() instanceof Empty)) {
            return Optional.empty();
        }
        return Optional.of(
                shape.value() instanceof Word word
                        ? word(word, sinceOff.getLast().node(), place, " (or off)")
                        : value(shape.value(), sinceOff, place));
    }

    static boolean isOff(Node node) {
        return node instanceof Scalar scalar
                && (scalar.text().equalsIgnoreCase("off") || scalar.text().equalsIgnoreCase("none"));
    }

    private static List<Object> list(ListOf shape, Given given, Place place) {
        if (given.node() instanceof Mapping) {
            throw Mistakes.wrongKind(given.node(), place, "a list, as [a, b] or with \"- \" before each item");
        }
        return items(given.node()).stream()
                .map(item -> value(shape.item(), List.of(given.with(item)), place.item()))
                .toList();
    }

    /** The items of a sequence, or the parts of a scalar between its commas. */
    static List<Node> items(Node node) {
        if (node instanceof Scalar scalar) {
            return Arrays.stream(scalar.text().split(",", -1))
                    .filter(part -> !part.isBlank())
                    .<Node>map(part -> new Scalar(part.strip(), scalar.origin()))
                    .toList();
        }
        return node instanceof Sequence sequence ? sequence.items() : List.of();
    }

    private static Map<Object, Object> map(MapOf shape, List<Given> given, Place place) {
        Map<Object, List<Given>> byName = new LinkedHashMap<>();
        for (Given each : given) {
            for (Entry entry : entries(each.node(), place)) {
                if (entry.value() instanceof Empty
                        && shape.value().unwrapped() instanceof Word.Parsed parsed
                        && parsed.isSecret()) {
                    throw Mistakes.secretLeftOut(entry.origin(), place);
                }
                int length = each.nameLength(entry, shape.value());
                Scalar name = new Scalar(entry.key().substring(0, length), entry.origin());
                byName.computeIfAbsent(
                                word(shape.key(), name, place.restart("a key of " + place), ""), _ -> new ArrayList<>())
                        .add(each.below(entry, length));
            }
        }
        Map<Object, Object> map = new LinkedHashMap<>();
        byName.forEach((name, values) ->
                map.put(name, value(shape.value(), values, place.key(Quoting.bare(name.toString())))));
        return Collections.unmodifiableMap(map);
    }

    private static Object section(Section section, List<Given> given, Place place) {
        Map<String, List<Given>> byKey = new HashMap<>();
        Optional<Field> shorthand = section.shorthand();
        for (Given each : given) {
            if (shorthand.isPresent() && (each.node() instanceof Scalar || each.node() instanceof Sequence)) {
                byKey.computeIfAbsent(shorthand.get().key(), _ -> new ArrayList<>())
                        .add(each);
                continue;
            }
            for (Entry entry : entries(each.node(), place)) {
                String written = Given.firstPart(entry.key());
                String key = Names.key(written);
                if (!section.fields().containsKey(key)) {
                    throw Mistakes.unknownKey(written, entry.origin(), section, place);
                }
                byKey.computeIfAbsent(key, _ -> new ArrayList<>()).add(each.below(entry, written.length()));
            }
        }
        Origin origin = given.getLast().origin();
        @Nullable Object[] values = new Object[section.fields().size()];
        int next = 0;
        for (Field field : section.fields().values()) {
            values[next++] = field(field, byKey.getOrDefault(field.key(), List.of()), origin, place);
        }
        try {
            return section.build(values);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(origin, (place.isTop() ? "" : place + ": ") + e.getMessage());
        }
    }

    private static @Nullable Object field(Field field, List<Given> written, Origin sectionOrigin, Place section) {
        Shape shape = field.shape().unwrapped();
        Place place = section.key(field.key());
        boolean isLeftOut = isLeftOut(shape, written);
        List<Given> given = new ArrayList<>(isLeftOut ? List.of() : written);
        if (isLeftOut || shape instanceof Section) {
            field.defaultNode(Origin.of("the default of " + place))
                    .ifPresent(node -> given.addFirst(new Given(node, DEFAULT_LAYER - place.depth(), false)));
        }
        if (given.isEmpty()) {
            if (field.isNullable()) {
                return null;
            } else if (field.isRequired()) {
                throw new BadInputException(sectionOrigin, section + " needs \"" + field.key() + "\"");
            }
            given.add(new Given(new Empty(sectionOrigin), DEFAULT_LAYER, false));
        }
        return value(field.shape(), given, place);
    }

    /** A key with nothing after it is an empty list or a record of defaults; any other counts as left out. */
    private static boolean isLeftOut(Shape shape, List<Given> written) {
        if (written.isEmpty() || shape instanceof ListOf || shape instanceof Section) {
            return written.isEmpty();
        }
        return shape instanceof Word
                ? written.getLast().node() instanceof Empty
                : written.stream().allMatch(each -> each.node() instanceof Empty);
    }

    private static Object choice(Choice choice, List<Given> given, Place place) {
        String chosen = null;
        List<Given> values = new ArrayList<>();
        for (Given each : given) {
            for (Entry entry : entriesOrBareName(each.node(), place)) {
                String written = Given.firstPart(entry.key());
                String name = Names.key(written);
                if (chosen != null && !chosen.equals(name)) {
                    if (values.getLast().layer() == each.layer()) {
                        throw Mistakes.secondChoice(choice, chosen, name, entry.origin());
                    }
                    values.clear();
                }
                if (!choice.options().containsKey(name)) {
                    throw Mistakes.unknownChoice(choice, written, entry.origin());
                }
                chosen = name;
                values.add(each.below(entry, written.length()));
            }
        }
        if (chosen == null) {
            throw new BadInputException(
                    given.getLast().origin(),
                    place + " is empty: expected "
                            + Nearest.alternatives(choice.options().keySet()));
        }
        return value(requireNonNull(choice.options().get(chosen)), values, place.restart(chosen));
    }

    private static List<Entry> entriesOrBareName(Node node, Place place) {
        return node instanceof Scalar(String name, Origin origin)
                ? List.of(new Entry(name, origin, new Empty(origin)))
                : entries(node, place);
    }

    private static List<Entry> entries(Node node, Place place) {
        return switch (node) {
            case Mapping mapping -> mapping.entries();
            case Empty _ -> List.of();
            case Scalar _, Sequence _ ->
                throw Mistakes.wrongKind(node, place, "\"key: value\" pairs, with a space after each colon");
        };
    }
}
