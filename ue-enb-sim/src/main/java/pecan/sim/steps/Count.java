package pecan.sim.steps;

import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pecan.protocols.text.Literal;

/** A number or a range, written 0, 10..20, ..5 or 100.. */
public record Count(long least, long most) implements Literal {
    private static final Pattern RANGE = Pattern.compile("(\\d{0,18})\\.\\.(\\d{0,18})");

    public static Count parse(String text) {
        if (text.matches("\\d{1,18}")) {
            return new Count(Long.parseLong(text), Long.parseLong(text));
        }
        Matcher range = RANGE.matcher(text);
        if (!range.matches() || text.equals("..")) {
            throw new IllegalArgumentException("expected a number or a range, such as 0, 10..20, ..5 or 100..");
        }
        return new Count(
                range.group(1).isEmpty() ? 0 : Long.parseLong(range.group(1)),
                range.group(2).isEmpty() ? Long.MAX_VALUE : Long.parseLong(range.group(2)));
    }

    /** Notes what was expected, if there is an expectation and the number is outside it. */
    static void check(@Nullable Count expected, long actual, String what, StringJoiner wrong) {
        if (expected != null && (actual < expected.least || actual > expected.most)) {
            wrong.add(expected + " " + what);
        }
    }

    @Override
    public String toString() {
        return least == most
                ? Long.toString(least)
                : least + ".." + (most == Long.MAX_VALUE ? "" : Long.toString(most));
    }
}
