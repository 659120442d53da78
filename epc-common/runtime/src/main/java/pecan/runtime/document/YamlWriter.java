package pecan.runtime.document;

import java.util.regex.Pattern;
import pecan.runtime.document.Node.Empty;
import pecan.runtime.document.Node.Entry;
import pecan.runtime.document.Node.Mapping;
import pecan.runtime.document.Node.Scalar;
import pecan.runtime.document.Node.Sequence;

/** Writes nodes in block style, quoting whatever is not plainly a word. */
final class YamlWriter {
    private static final Pattern WORD = Pattern.compile("[A-Za-z0-9/][\\w./-]*");

    /** A parser looks only so far for a key's colon, YAML 1.2 §7.4.2. */
    private static final int LONGEST_IMPLICIT_KEY = 1000;

    private final StringBuilder out = new StringBuilder();

    private YamlWriter() {}

    static String write(Node node) {
        YamlWriter writer = new YamlWriter();
        writer.block(node, "", "");
        return writer.out.toString();
    }

    /** The first line starts with {@code lead}, which may hold the dashes of enclosing lists. */
    private void block(Node node, String lead, String indent) {
        String start = lead;
        if (node instanceof Mapping mapping && isBlock(mapping)) {
            for (Entry entry : mapping.entries()) {
                String name = scalar(entry.key());
                String key = start + (name.length() > LONGEST_IMPLICIT_KEY ? "? " + name + "\n" + indent : name) + ":";
                block(entry.value(), key + (isBlock(entry.value()) ? "\n" + indent + "  " : " "), indent + "  ");
                start = indent;
            }
        } else if (node instanceof Sequence sequence && isBlock(sequence)) {
            for (Node item : sequence.items()) {
                block(item, start + "- ", indent + "  ");
                start = indent;
            }
        } else {
            out.append((lead + oneLine(node)).stripTrailing()).append('\n');
        }
    }

    private static boolean isBlock(Node node) {
        return (node instanceof Mapping mapping && !mapping.entries().isEmpty())
                || (node instanceof Sequence sequence && !sequence.items().isEmpty());
    }

    private static String oneLine(Node node) {
        return switch (node) {
            case Scalar scalar -> scalar(scalar.text());
            case Mapping _ -> "{}";
            case Sequence _ -> "[]";
            case Empty _ -> "";
        };
    }

    private static String scalar(String text) {
        if (WORD.matcher(text).matches() && !text.equalsIgnoreCase("null")) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                quoted.append('\\').appendCodePoint(c);
            } else if ((c >= ' ' && c <= '~') || Character.isLetterOrDigit(c)) {
                quoted.appendCodePoint(c);
            } else {
                quoted.append(Character.isBmpCodePoint(c) ? "\\u%04x".formatted(c) : "\\U%08x".formatted(c));
            }
        });
        return quoted.append('"').toString();
    }
}
