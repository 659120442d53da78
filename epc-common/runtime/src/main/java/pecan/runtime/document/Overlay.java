package pecan.runtime.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pecan.runtime.document.Node.Empty;
import pecan.runtime.document.Node.Entry;
import pecan.runtime.document.Node.Mapping;

/**
 * Merges two documents without knowing their types. Only a type can say whether a dot in a key is a step down or part
 * of a name, so keys keep their spelling, and a value is dropped when the top has one at the same dotted path, in any letter case.
 */
final class Overlay {
    private Overlay() {}

    static Node of(Node base, Node top) {
        Set<String> replaced = new HashSet<>();
        collectValues(top, "", replaced);
        return merge(base instanceof Mapping mapping ? without(mapping, "", replaced) : base, top);
    }

    private static void collectValues(Node node, String path, Set<String> paths) {
        if (node instanceof Mapping mapping) {
            mapping.entries().forEach(entry -> collectValues(entry.value(), path + "." + entry.key(), paths));
        } else {
            paths.add(Names.key(path));
        }
    }

    private static Mapping without(Mapping mapping, String path, Set<String> replaced) {
        List<Entry> kept = new ArrayList<>();
        for (Entry entry : mapping.entries()) {
            String below = path + "." + entry.key();
            if (entry.value() instanceof Mapping inner) {
                kept.add(new Entry(entry.key(), entry.origin(), without(inner, below, replaced)));
            } else if (!replaced.contains(Names.key(below))) {
                kept.add(entry);
            }
        }
        return new Mapping(kept, mapping.origin());
    }

    private static Node merge(Node base, Node top) {
        if (!(base instanceof Mapping under && top instanceof Mapping over)) {
            return base instanceof Mapping && top instanceof Empty ? base : top;
        }
        Map<String, Entry> entries = new LinkedHashMap<>();
        under.entries().forEach(entry -> entries.put(entry.key(), entry));
        for (Entry entry : over.entries()) {
            entries.merge(entry.key(), entry, (a, b) -> new Entry(b.key(), b.origin(), merge(a.value(), b.value())));
        }
        return new Mapping(List.copyOf(entries.values()), over.origin());
    }
}
