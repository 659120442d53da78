package pecan.runtime.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import pecan.runtime.document.Node.Empty;
import pecan.runtime.document.Node.Entry;
import pecan.runtime.document.Node.Mapping;
import pecan.runtime.document.Node.Scalar;
import pecan.runtime.document.Node.Sequence;

/** Builds nodes from the parser's events, with bounds on nesting and on what aliases can multiply. */
final class YamlReader {
    static final int DEEPEST = 64;

    /** A node costs over 100 octets of heap, and may be written in two. */
    private static final int MOST_NODES = 500_000;

    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
    private static final String STANDARD_TAGS = "tag:yaml.org,2002:";

    /** Text copied from a web page brings these: spaces that do not break, and characters without width. */
    private static final Pattern ODD_SPACE = Pattern.compile("[\\x{a0}\\x{2000}-\\x{200a}\\x{202f}\\x{3000}]");

    private static final Pattern INVISIBLE = Pattern.compile("[\\x{200b}\\x{2060}\\x{feff}]");

    /** An anchored node, with its size in characters and its height once its own aliases are written out. */
    private record Anchored(Node node, long size, int height) {}

    private final Iterator<Event> events;
    private final IntFunction<Origin> origins;
    private final boolean hasUnreadableBytes;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long size;
    private long repeated;
    private int deepest;
    private int nodes;

    private YamlReader(String text, IntFunction<Origin> origins) {
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(text.length() + 1)
                .build();
        events = new Parse(settings).parseString(text).iterator();
        this.origins = origins;
        hasUnreadableBytes = text.indexOf(TextFiles.UNREADABLE) >= 0;
    }

    static Node read(String written, IntFunction<Origin> origins) {
        String text = TextFiles.withLineFeeds(written);
        text = INVISIBLE.matcher(ODD_SPACE.matcher(text).replaceAll(" ")).replaceAll("");
        try {
            return strictly(text, origins);
        } catch (BadInputException e) {
            if (text.indexOf('\t') < 0) {
                throw e;
            }
            return withoutTabs(text, origins).orElseThrow(() -> e);
        }
    }

    /** Empty if the meaning depends on how wide a tab is. A mistake that is there at every width is not the tabs'. */
    private static Optional<Node> withoutTabs(String text, IntFunction<Origin> origins) {
        Set<Node> readings = new HashSet<>();
        List<BadInputException> mistakes = new ArrayList<>();
        for (String spaced : Tabs.expansions(text)) {
            try {
                readings.add(strictly(spaced, origins));
            } catch (BadInputException e) {
                mistakes.add(e);
            }
        }
        if (readings.isEmpty()
                && mistakes.stream().map(Throwable::getMessage).distinct().count() == 1) {
            throw mistakes.getFirst();
        }
        return readings.size() == 1 ? readings.stream().findFirst() : Optional.empty();
    }

    private static Node strictly(String text, IntFunction<Origin> origins) {
        try {
            return new YamlReader(text, origins).onlyDocument();
        } catch (YamlEngineException e) {
            throw SyntaxErrors.explain(e, text, origins);
        } catch (NumberFormatException e) {
            throw SyntaxErrors.badNumericEscape(text, origins);
        }
    }

    private Node onlyDocument() {
        Node document = new Empty(origins.apply(1));
        while (events.hasNext()) {
            if (events.next() instanceof DocumentStartEvent start) {
                Event first = events.next();
                Node node = node(first, origin(first), 0);
                if (document instanceof Empty) {
                    document = node;
                } else if (!(node instanceof Empty)) {
                    throw new BadInputException(
                            origin(start), "a second document starts here; remove the \"---\" or use two files");
                }
            }
        }
        return document;
    }

    /** A collection takes the origin of the key or dash that introduces it, which is where a person looks for it. */
    private Node node(Event event, Origin introduced, int depth) {
        if (event instanceof AliasEvent alias) {
            return repeat(alias, depth);
        }
        if (++nodes > MOST_NODES) {
            throw new BadInputException(
                    origin(event), "there are more keys and values than the limit of " + MOST_NODES);
        }
        long sizeBefore = size++;
        int deepestBefore = deepest;
        deepest = 0;
        reach(depth, event);
        Node node = switch (event) {
            case ScalarEvent scalar -> isNull(scalar) ? new Empty(introduced) : new Scalar(text(scalar), origin(event));
            case SequenceStartEvent start -> sequence(start, introduced, depth);
            case MappingStartEvent start -> mapping(start, introduced, depth);
            default -> throw new IllegalStateException("the parser gave " + event.getEventId() + " for a node");
        };
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(
                        name -> anchors.put(name.getValue(), new Anchored(node, size - sizeBefore, deepest - depth)));
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node repeat(AliasEvent alias, int depth) {
        String name = alias.getAlias().getValue();
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw new BadInputException(
                    origin(alias),
                    "the alias " + Quoting.quote("*" + name)
                            + " has no complete anchor before it; if it is text, put it in quotes");
        }
        size += anchored.size();
        repeated += anchored.size();
        if (repeated > TextFiles.LARGEST_BYTES) {
            throw new BadInputException(origin(alias), "aliases repeat more than the limit of 4 MB");
        }
        reach(depth + anchored.height(), alias);
        return anchored.node();
    }

    private void reach(int depth, Event event) {
        if (depth > DEEPEST) {
            throw Mistakes.tooDeep(origin(event));
        }
        deepest = Math.max(deepest, depth);
    }

    private Node sequence(SequenceStartEvent start, Origin origin, int depth) {
        refuseOwnTag(start.getTag(), start);
        List<Node> items = new ArrayList<>();
        for (Event event = events.next(); !(event instanceof SequenceEndEvent); event = events.next()) {
            items.add(node(event, origin(event), depth + 1));
        }
        return new Sequence(items, origin);
    }

    private Node mapping(MappingStartEvent start, Origin origin, int depth) {
        refuseOwnTag(start.getTag(), start);
        Map<String, Entry> entries = new LinkedHashMap<>();
        Map<String, Origin> written = new HashMap<>();
        for (Event event = events.next(); !(event instanceof MappingEndEvent); event = events.next()) {
            Origin at = origin(event);
            String key = key(event, depth + 1);
            Origin first = written.putIfAbsent(key, at);
            if (first != null) {
                throw Mistakes.givenTwice(Quoting.quote(key), first, at);
            }
            Node value = node(events.next(), at, depth + 1);
            if (key.equals("<<") && event instanceof ScalarEvent scalar && scalar.isPlain()) {
                merge(value, entries, at);
            } else {
                entries.put(key, new Entry(key, at, value));
            }
        }
        return new Mapping(List.copyOf(entries.values()), origin);
    }

    private String key(Event event, int depth) {
        Node node = node(event, origin(event), depth);
        if (node instanceof Scalar scalar) {
            return scalar.text();
        } else if (event instanceof ScalarEvent scalar && !scalar.getValue().isEmpty()) {
            return scalar.getValue();
        }
        throw new BadInputException(origin(event), "expected a name as the key");
    }

    /** A mapping's own keys win over merged ones, and an earlier source over a later one. */
    private static void merge(Node value, Map<String, Entry> entries, Origin at) {
        for (Node source : value instanceof Sequence sources ? sources.items() : List.of(value)) {
            if (!(source instanceof Mapping mapping)) {
                throw new BadInputException(at, "\"<<\" takes a mapping or a list of them, as in <<: *defaults");
            }
            mapping.entries().forEach(entry -> entries.putIfAbsent(entry.key(), entry));
        }
    }

    private static boolean isNull(ScalarEvent scalar) {
        return scalar.isPlain() && scalar.getTag().isEmpty() && NULLS.contains(scalar.getValue());
    }

    private String text(ScalarEvent scalar) {
        refuseOwnTag(scalar.getTag(), scalar);
        String text = scalar.getValue();
        size += text.length();
        if (hasUnreadableBytes && text.indexOf(TextFiles.UNREADABLE) >= 0) {
            throw new BadInputException(
                    origin(scalar), "this value has a character that is not UTF-8; retype it and save as UTF-8");
        }
        if (scalar.isPlain()) {
            SyntaxErrors.typography(text).ifPresent(advice -> {
                throw new BadInputException(origin(scalar), advice);
            });
        }
        return text;
    }

    private void refuseOwnTag(Optional<String> tag, Event event) {
        if (tag.isPresent() && !tag.get().startsWith(STANDARD_TAGS)) {
            throw new BadInputException(
                    origin(event), "tags are not supported; put a value that starts with \"!\" in quotes");
        }
    }

    private Origin origin(Event event) {
        return origins.apply(event.getStartMark().orElseThrow().getLine() + 1);
    }
}
