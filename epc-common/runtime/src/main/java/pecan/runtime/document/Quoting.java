package pecan.runtime.document;

import java.util.regex.Pattern;

/** Repeats a person's text in a message, unless it could be a secret key. */
final class Quoting {
    static final String HIDDEN = "(hidden)";

    private static final int LONGEST = 60;
    private static final Pattern KEY = Pattern.compile("\\p{XDigit}{32,}");

    /** Most of a key, perhaps mistyped or written in groups. */
    private static final Pattern NEARLY_A_KEY = Pattern.compile("(?:\\p{XDigit}\\P{XDigit}?){24}");

    private Quoting() {}

    static String quote(String text) {
        return couldBeKey(text) ? HIDDEN : '"' + bare(text) + '"';
    }

    /** The text on one short line. */
    static String bare(String text) {
        if (couldBeKey(text)) {
            return HIDDEN;
        }
        String start = text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
        return start.replaceAll("\\p{Cc}", " ");
    }

    static String withoutKeys(String message) {
        return KEY.matcher(message).replaceAll(HIDDEN);
    }

    private static boolean couldBeKey(String text) {
        return NEARLY_A_KEY.matcher(text).find();
    }
}
