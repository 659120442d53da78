package pecan.deploy.subscribers;

import java.util.HexFormat;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.identity.Plmn;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Key;
import pecan.runtime.document.Spreadsheets;

/** Reads the values that every kind of file has. Each mistake is an {@link IllegalArgumentException}. */
final class Values {
    private static final Pattern HEX_TRIMMINGS = Pattern.compile("^0[xX]|[ :-]");
    private static final Pattern NUMBER_TRIMMINGS = Pattern.compile("[ ()-]");

    private Values() {}

    /** Null for empty text. A refusal names the field, and shows the text unless that is secret. */
    static <T> @Nullable T read(String field, String text, boolean secret, Function<String, T> parser) {
        if (text.isEmpty()) {
            return null;
        }
        try {
            Spreadsheets.requireDigitsKept(text);
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    field + " is " + (secret ? "not valid" : '"' + Findings.shown(text) + '"') + ": " + e.getMessage(),
                    e);
        }
    }

    static Imsi imsi(String text, Plmn home, boolean wasText) {
        Imsi imsi = read("the IMSI", text, false, digits -> {
            Spreadsheets.requireImsiKept(digits, home, wasText);
            return Imsi.parse(digits);
        });
        if (imsi == null) {
            throw new IllegalArgumentException("the IMSI is missing; give it, or remove this if it is no subscriber");
        }
        return imsi;
    }

    static @Nullable Key key(String field, String text) {
        return read(field, text, true, hex -> Key.parse(hex(hex)));
    }

    static Octets amf(String text) {
        String hex = hex(text);
        if (hex.length() != 4 || !hex.chars().allMatch(HexFormat::isHexDigit)) {
            throw new IllegalArgumentException(
                    "expected four hex digits, such as 8000; a spreadsheet drops leading zeros");
        }
        return Octets.parse(hex);
    }

    static Msisdn msisdn(String text) {
        return Msisdn.parse(NUMBER_TRIMMINGS.matcher(text).replaceAll(""));
    }

    static String hex(String text) {
        return HEX_TRIMMINGS.matcher(text).replaceAll("");
    }
}
