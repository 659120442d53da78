package pecan.protocols.qos;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pecan.protocols.text.Literal;

/** A volume of traffic, written 1500, 500kB, 1.5MB or 10GB. A kilobyte is 1000 bytes. */
public record ByteCount(long bytes) implements Literal {
    private static final String PREFIXES = "kMGT";
    private static final Pattern FORM =
            Pattern.compile("(\\d{1,15}(?:\\.\\d{1,12})?) ?(?:([kmgt]?)b)?", Pattern.CASE_INSENSITIVE);
    private static final BigDecimal MOST = BigDecimal.TEN.pow(15);

    public static ByteCount parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (parts.matches()) {
            String prefix = requireNonNullElse(parts.group(2), "").toLowerCase(Locale.ROOT);
            int thousands = prefix.isEmpty() ? 0 : 1 + "kmgt".indexOf(prefix);
            BigDecimal bytes = new BigDecimal(parts.group(1)).scaleByPowerOfTen(3 * thousands);
            if (bytes.compareTo(MOST) <= 0) {
                return new ByteCount(bytes.longValue());
            }
        }
        throw new IllegalArgumentException("expected a number of bytes, such as 1500, 500kB or 10GB, up to 1000TB");
    }

    @Override
    public String toString() {
        int thousands = Math.min(PREFIXES.length(), (Long.toString(bytes).length() - 1) / 3);
        String number =
                BigDecimal.valueOf(bytes, 3 * thousands).stripTrailingZeros().toPlainString();
        return number + (thousands == 0 ? "" : PREFIXES.substring(thousands - 1, thousands)) + "B";
    }
}
