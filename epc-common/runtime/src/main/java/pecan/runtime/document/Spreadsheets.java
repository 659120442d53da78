package pecan.runtime.document;

import java.util.regex.Pattern;
import pecan.protocols.identity.Plmn;

/** Knows what a spreadsheet does to digits that it takes for a number. What it has lost is never guessed. */
public final class Spreadsheets {
    private static final int IMSI_DIGITS = 15;
    private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d{1,20}[eE]\\+?|[eE]\\+)\\d{1,3}");
    private static final Pattern FORMATTED = Pattern.compile("\\d{1,3}([,.']\\d{3}){2,4}([.,]0+)?|\\d{6,15}[.,]0+");
    private static final Pattern SHORT = Pattern.compile("[1-9]\\d{5,13}");
    private static final String CURE = "; take it from the original again, with its column formatted as text";

    private Spreadsheets() {}

    /** Throws {@link IllegalArgumentException} for the likes of 1.01E+12 and 1,010,000. */
    public static void requireDigitsKept(String text) {
        if (ROUNDED.matcher(text).matches()) {
            throw new IllegalArgumentException("a spreadsheet has rounded it, and its digits are lost" + CURE);
        }
        if (FORMATTED.matcher(text).matches()) {
            throw new IllegalArgumentException(
                    "a spreadsheet has made a number of it, which drops leading zeros" + CURE);
        }
    }

    /** Also refuses a short IMSI that starts with 1, as no country code does (E.212): that is what becomes of 001. */
    public static void requireImsiKept(String text) {
        requireDigitsKept(text);
        if (text.startsWith("1") && SHORT.matcher(text).matches()) {
            throw stripped(text);
        }
    }

    /**
     * Also refuses an IMSI that would be of the home network with zeros before it.
     *
     * @param wasText false if a spreadsheet may have read it as a number; a foreign IMSI then needs 14 digits or more
     */
    public static void requireImsiKept(String text, Plmn home, boolean wasText) {
        requireImsiKept(text);
        String start = home.mcc() + home.mnc();
        if (SHORT.matcher(text).matches()
                && !text.startsWith(start)
                && (padded(text).startsWith(start) || (!wasText && text.length() < IMSI_DIGITS - 1))) {
            throw stripped(text);
        }
    }

    private static IllegalArgumentException stripped(String digits) {
        return new IllegalArgumentException("with " + digits.length()
                + " digits it has lost its leading zeros, as happens in a spreadsheet; if the SIM says so, write "
                + padded(digits) + ", as text");
    }

    private static String padded(String digits) {
        return "0".repeat(IMSI_DIGITS - digits.length()) + digits;
    }
}
