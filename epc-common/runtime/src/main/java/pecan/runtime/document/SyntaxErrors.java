package pecan.runtime.document;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Puts the parser's complaints in plain words. Its own are never passed on: they quote lines, which may hold keys. */
final class SyntaxErrors {
    private static final Pattern TAB_INDENT = Pattern.compile("[ -]*\t");
    private static final Pattern BAD_NUMERIC_ESCAPE = Pattern.compile("\\\\([xuU]\\z|U[89a-fA-F]\\p{XDigit}{7})");

    private SyntaxErrors() {}

    static BadInputException explain(YamlEngineException error, String text, IntFunction<Origin> origins) {
        if (error instanceof ReaderException unprintable) {
            int c = unprintable.getCodePoint();
            long line = 1
                    + text.codePoints()
                            .takeWhile(other -> other != c)
                            .filter(other -> other == '\n')
                            .count();
            return new BadInputException(
                    origins.apply((int) line), "this line has the control character U+%04X; remove it".formatted(c));
        }
        if (!(error instanceof MarkedYamlEngineException marked)) {
            return new BadInputException(origins.apply(0), "this is not valid YAML");
        }
        int found = marked.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1);
        int begun = marked.getContextMark().map(mark -> mark.getLine() + 1).orElse(found);
        String line = text.lines().skip(found - 1L).findFirst().orElse("");
        String complaint = marked.getContext() + ": " + marked.getProblem();
        if (line.startsWith("```")) {
            return new BadInputException(origins.apply(found), "this line is a Markdown fence; remove it");
        } else if (complaint.contains("TAB")) {
            return new BadInputException(
                    origins.apply(found),
                    TAB_INDENT.matcher(line).lookingAt()
                            ? "this line is indented with a tab, and the file's meaning depends on its width; use spaces"
                            : "this line has a tab where YAML needs a space");
        }
        Optional<String> unfinished = unfinished(complaint);
        return unfinished.isPresent()
                ? new BadInputException(origins.apply(begun), unfinished.get())
                : new BadInputException(
                        origins.apply(found), typography(line.strip()).orElse(misplaced(complaint)));
    }

    /** The parser gives no position for an escape that the end of the text cuts short, or that overflows an int. */
    static BadInputException badNumericEscape(String text, IntFunction<Origin> origins) {
        Matcher escape = BAD_NUMERIC_ESCAPE.matcher(text);
        long line = text.substring(0, escape.find() ? escape.end() : text.length())
                .lines()
                .count();
        return new BadInputException(origins.apply((int) line), misplaced("escape"));
    }

    /** Advice for text that starts with what a word processor makes of a quote or a dash. */
    static Optional<String> typography(String text) {
        if (!text.isEmpty() && "“”„‘’‚".indexOf(text.charAt(0)) >= 0) {
            return Optional.of("this line has curly quotes; use straight ones (\") or none");
        } else if (text.startsWith("– ") || text.startsWith("— ") || text.startsWith("• ")) {
            return Optional.of("this line has a long dash or a bullet; start a list item with a hyphen (-)");
        }
        return Optional.empty();
    }

    /** Mistakes that the parser notices only later, and that belong to the line where they began. */
    private static Optional<String> unfinished(String complaint) {
        if (complaint.contains("quoted scalar") && !complaint.contains("escape")) {
            return Optional.of("the quote that opens here is never closed");
        } else if (complaint.contains("flow sequence")) {
            return Optional.of("the list that opens here lacks a comma or its closing \"]\"");
        } else if (complaint.contains("flow mapping")) {
            return Optional.of("the mapping that opens here lacks a comma or its closing \"}\"");
        } else if (complaint.contains("simple key")) {
            return Optional.of("expected \"key: value\", with a space after the colon");
        }
        return Optional.empty();
    }

    private static String misplaced(String complaint) {
        if (complaint.contains("escape")) {
            return "a backslash in double quotes starts an escape; double it, or use single quotes";
        } else if (complaint.contains("mapping values are not allowed")) {
            return "a key cannot start here; check the indentation and that the line above has \": \","
                    + " or quote a value that holds a colon";
        } else if (complaint.contains("sequence entries are not allowed")) {
            return "a list cannot start here; put each \"- \" item on a line of its own";
        } else if (complaint.contains("cannot start any token")) {
            return "a value that starts with @, ` or % must be in quotes";
        } else if (complaint.contains("flow node")) {
            return "a value or a closing bracket is missing";
        } else if (complaint.contains("block mapping") || complaint.contains("block collection")) {
            return "this does not fit with what comes before it; check the indentation, quotes and brackets";
        }
        return "this is not valid YAML; check the indentation, and quote a value that starts with punctuation";
    }
}
