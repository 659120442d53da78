package pecan.runtime.document;

import java.util.List;
import java.util.Optional;

/** What a document says, before it has types. Scalars stay text, so an unquoted IMSI keeps its leading zeros. */
public sealed interface Node {
    Origin origin();

    /** YAML that reads as this node does. Secret keys are written as they are. */
    default String toYaml() {
        return YamlWriter.write(this);
    }

    /**
     * Lays one document over another: mappings merge, sequences and scalars replace, and {@code a.b: 1} replaces
     * {@code a: {b: 2}}. To bind layers, give them to {@link Binder} as they are.
     */
    static Node overlay(Node base, Node top) {
        return Overlay.of(base, top);
    }

    record Scalar(String text, Origin origin) implements Node {
        @Override
        public String toString() {
            return Quoting.quote(text);
        }
    }

    record Sequence(List<Node> items, Origin origin) implements Node {
        public Sequence {
            items = List.copyOf(items);
        }
    }

    /** Entries in the order of the file. */
    record Mapping(List<Entry> entries, Origin origin) implements Node {
        public Mapping {
            entries = List.copyOf(entries);
        }

        /** The value of the key that is spelt so, in any letter case. */
        public Optional<Node> get(String key) {
            return entries.stream()
                    .filter(entry -> entry.key().equalsIgnoreCase(key))
                    .map(Entry::value)
                    .findFirst();
        }
    }

    /** Nothing after the colon or the dash, or YAML's {@code null}. */
    record Empty(Origin origin) implements Node {}

    /** A key, where the key was written, and its value. */
    record Entry(String key, Origin origin, Node value) {}
}
