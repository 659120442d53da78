package pecan.protocols.sip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import pecan.protocols.octets.MalformedException;

/** What the values of all header fields share, RFC 3261 §25.1. Whatever reads throws {@link MalformedException}. */
public final class Syntax {
    private static final int MOST_DIGITS = 10;
    private static final Pattern URI = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:[^\\x00-\\x20<>\"]+");

    private Syntax() {}

    /** The trimmed parts between those separators that are neither in quotes nor in angle brackets. */
    static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int from = 0;
        for (int at = find(text, separator, 0); at >= 0; at = find(text, separator, from)) {
            parts.add(text.substring(from, at).trim());
            from = at + 1;
        }
        parts.add(text.substring(from).trim());
        return parts;
    }

    /** The next place of a character that is neither in quotes nor in angle brackets, or -1. */
    static int find(String text, char wanted, int from) {
        boolean quoted = false;
        boolean bracketed = false;
        for (int at = from; at < text.length(); at++) {
            char next = text.charAt(at);
            if (quoted) {
                quoted = next != '"';
                at += next == '\\' ? 1 : 0;
            } else if (next == wanted && !bracketed) {
                return at;
            } else {
                quoted = next == '"' && !bracketed;
                bracketed = next == '<' || (bracketed && next != '>');
            }
        }
        return -1;
    }

    /** By name in lower case, without their quotes. One that has no value has the empty one. */
    static Map<String, String> parameters(List<String> parts) {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String part : parts) {
            int equals = part.indexOf('=');
            parameters.putIfAbsent(
                    (equals < 0 ? part : part.substring(0, equals)).trim().toLowerCase(Locale.ROOT),
                    equals < 0 ? "" : unquote(part.substring(equals + 1).trim()));
        }
        return Collections.unmodifiableMap(parameters);
    }

    static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private static String unquote(String text) {
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1).replaceAll("(?s)\\\\(.)", "$1")
                : text;
    }

    /** @param what for the error */
    public static long number(String text, long most, String what) {
        if (text.isEmpty()
                || text.length() > MOST_DIGITS
                || !text.chars().allMatch(digit -> digit >= '0' && digit <= '9')
                || Long.parseLong(text) > most) {
            throw new MalformedException("Bad " + what);
        }
        return Long.parseLong(text);
    }

    static boolean isToken(String text) {
        return !text.isEmpty()
                && text.chars()
                        .allMatch(next ->
                                next < 128 && (Character.isLetterOrDigit(next) || "-.!%*_+`'~".indexOf(next) >= 0));
    }

    /** Of any scheme. */
    static boolean isUri(String text) {
        return URI.matcher(text).matches();
    }
}
