package pecan.deploy.subscribers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import pecan.protocols.text.Printable;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Origin;

/** A file's mistakes, and what was left out of it or may not work. Both lists have a bound. */
final class Findings {
    private static final int MOST_MISTAKES = 10;
    private static final int MOST_WARNINGS = 100;
    private static final int LONGEST_NAME = 30;

    /** Most of a key, perhaps mistyped or written in groups. */
    private static final Pattern KEY = Pattern.compile("(?:\\p{XDigit}[ :-]?){24}");

    private record Places(Origin first, long count) {}

    private final List<String> mistakes = new ArrayList<>();
    private final Map<String, Places> warnings = new LinkedHashMap<>();

    /** Runs the work on one row, which may refuse it with an {@link IllegalArgumentException}. */
    void check(Origin origin, Runnable work) {
        try {
            work.run();
        } catch (IllegalArgumentException e) {
            mistake(origin, String.valueOf(e.getMessage()));
        }
    }

    void mistake(Origin origin, String problem) {
        mistakes.add(new BadInputException(origin, problem).getMessage());
        if (mistakes.size() == MOST_MISTAKES) {
            mistakes.add("The rest of the file was not read.");
            requireNoMistakes();
        }
    }

    void requireNoMistakes() {
        if (!mistakes.isEmpty()) {
            throw new BadInputException(String.join("\n", mistakes));
        }
    }

    /** Rows with the same warning are counted. */
    void warn(Origin origin, String warning) {
        warnings.merge(
                warnings.size() < MOST_WARNINGS || warnings.containsKey(warning)
                        ? warning
                        : "there are further warnings, of other kinds",
                new Places(origin, 1),
                (old, _) -> new Places(old.first(), old.count() + 1));
    }

    List<String> warnings() {
        return warnings.entrySet().stream()
                .map(each -> "Warning: " + each.getValue().first()
                        + (each.getValue().count() > 1
                                ? " and " + (each.getValue().count() - 1) + " more"
                                : "") + ": " + each.getKey() + ".")
                .toList();
    }

    static boolean holdsKey(String text) {
        return KEY.matcher(text).find();
    }

    /** A file's text, fit for a message. */
    static String shown(String text) {
        return holdsKey(text)
                ? "(hidden)"
                : Printable.of(text.length() > LONGEST_NAME ? text.substring(0, LONGEST_NAME) + "..." : text);
    }
}
