package pecan.protocols.qos;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pecan.protocols.text.Literal;

/** Bits a second, written 500kbps, 1.5Mbps or 4Gbps. */
public record BitRate(long bitsPerSecond) implements Literal, Comparable<BitRate> {
    public static final BitRate ZERO = new BitRate(0);
    private static final String PREFIXES = "kMGT";
    private static final Pattern FORM =
            Pattern.compile("(\\d{1,13}(?:\\.\\d{1,12})?) ?([kmgt]?)(?:bps|bit/s|bit)", Pattern.CASE_INSENSITIVE);
    /** The most that S1AP's extended bit rate holds. */
    private static final BigDecimal MOST = BigDecimal.valueOf(4_000_000_000_000L);

    public BitRate {
        if (bitsPerSecond < 0) {
            throw new IllegalArgumentException("expected a bit rate that is not negative");
        }
    }

    public static BitRate kbps(long kilobits) {
        return new BitRate(kilobits * 1000);
    }

    public static BitRate mbps(long megabits) {
        return kbps(megabits * 1000);
    }

    public static BitRate parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (parts.matches()) {
            String prefix = parts.group(2).toLowerCase(Locale.ROOT);
            int thousands = prefix.isEmpty() ? 0 : 1 + "kmgt".indexOf(prefix);
            BigDecimal bits = new BigDecimal(parts.group(1)).scaleByPowerOfTen(3 * thousands);
            if (bits.compareTo(MOST) <= 0) {
                return new BitRate(bits.longValue());
            }
        }
        throw new IllegalArgumentException("expected a bit rate with its unit, such as 500kbps or 5Mbps, up to 4Tbps");
    }

    /** Rounded up, as TS 29.274 §8.7 asks. */
    public long inKbps() {
        return Math.ceilDiv(bitsPerSecond, 1000);
    }

    public BitRate min(BitRate other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public BitRate plus(BitRate other) {
        return new BitRate(bitsPerSecond + other.bitsPerSecond);
    }

    @Override
    public int compareTo(BitRate other) {
        return Long.compare(bitsPerSecond, other.bitsPerSecond);
    }

    @Override
    public String toString() {
        int thousands =
                Math.min(PREFIXES.length(), (Long.toString(bitsPerSecond).length() - 1) / 3);
        String number = BigDecimal.valueOf(bitsPerSecond, 3 * thousands)
                .stripTrailingZeros()
                .toPlainString();
        return number + (thousands == 0 ? "" : PREFIXES.substring(thousands - 1, thousands)) + "bps";
    }
}
