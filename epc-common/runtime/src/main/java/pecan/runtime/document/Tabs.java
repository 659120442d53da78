package pecan.runtime.document;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the tabs that YAML forbids into spaces. */
final class Tabs {
    private static final List<Integer> WIDTHS = List.of(2, 4, 8);

    /** A line's indentation with its dashes; a quoted value, which is kept; or the blanks beside punctuation. */
    private static final Pattern PARTS = Pattern.compile(
            "(?m)^(?<indent>[ \\t-]++)|(?<quoted>(?<![^\\s\\[{,])(?:\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'(?:[^'\\n]|'')*+'))"
                    + "|(?<=[:,\\[{])[ \\t]++|(?<![ \\t])[ \\t]++(?=[#:,\\]}]|$)");

    private Tabs() {}

    /** The text as editors would show it. */
    static List<String> expansions(String text) {
        return WIDTHS.stream().map(width -> expand(text, width)).distinct().toList();
    }

    private static String expand(String text, int width) {
        return PARTS.matcher(text)
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group("quoted") != null
                                ? part.group()
                                : part.group("indent") != null
                                        ? toStops(part.group(), width)
                                        : part.group().replace('\t', ' ')));
    }

    private static String toStops(String indent, int width) {
        StringBuilder spaces = new StringBuilder();
        for (int i = 0; i < indent.length(); i++) {
            char c = indent.charAt(i);
            spaces.repeat(c == '\t' ? ' ' : c, c == '\t' ? width - spaces.length() % width : 1);
        }
        return spaces.toString();
    }
}
