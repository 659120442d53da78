package pecan.runtime.document;

import java.util.List;
import java.util.Set;
import pecan.runtime.document.Node.Empty;
import pecan.runtime.document.Node.Entry;
import pecan.runtime.document.Node.Mapping;

/**
 * What one layer says about a value. A higher layer replaces a lower one; a layer may not contradict itself.
 *
 * @param isRestOfKey whether the node is a mapping made from the rest of a dotted key
 */
record Given(Node node, int layer, boolean isRestOfKey) {
    Given with(Node other) {
        return new Given(other, layer, false);
    }

    /** What an entry says about the first {@code length} characters of its key, which end at a dot or are all of it. */
    Given below(Entry entry, int length) {
        if (length == entry.key().length()) {
            return with(entry.value());
        }
        Entry rest = new Entry(entry.key().substring(length + 1), entry.origin(), entry.value());
        return new Given(new Mapping(List.of(rest), entry.origin()), layer, true);
    }

    Origin origin() {
        return node.origin();
    }

    static String firstPart(String key) {
        int dot = key.indexOf('.');
        return dot < 0 ? key : key.substring(0, dot);
    }

    /**
     * How much of an entry's key is a name in a map, whose names may hold dots: {@code ims.example} in
     * {@code apns.ims.example.pool}. The name ends where a key of its value begins.
     */
    int nameLength(Entry entry, Shape value) {
        String key = entry.key();
        boolean holdsSection = entry.value() instanceof Mapping || entry.value() instanceof Empty;
        if (key.indexOf('.') < 0 || (holdsSection && !isRestOfKey)) {
            return key.length();
        }
        return switch (value.unwrapped()) {
            case Section section ->
                lengthBefore(
                        section.fields().keySet(),
                        key,
                        holdsSection || section.shorthand().isPresent());
            case Shape.Choice choice -> lengthBefore(choice.options().keySet(), key, holdsSection);
            case Shape.MapOf _ -> holdsSection ? key.length() : key.indexOf('.');
            case Shape.Unbound _ -> key.indexOf('.');
            default -> key.length();
        };
    }

    private static int lengthBefore(Set<String> innerKeys, String key, boolean canBeWhole) {
        for (int dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
            int next = key.indexOf('.', dot + 1);
            if (innerKeys.contains(Names.key(key.substring(dot + 1, next < 0 ? key.length() : next)))) {
                return dot;
            }
        }
        // The last part is then a misspelt key, and is reported as one.
        return canBeWhole ? key.length() : key.lastIndexOf('.');
    }
}
