package pecan.runtime.config;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import pecan.protocols.text.Literal;

/** An exact amount in whatever currency the tariffs are in, written 5, 0.25 or -0.000001. */
public record Money(long millionths) implements Literal {
    public static final Money ZERO = new Money(0);

    /** In millionths, either side of zero. The sum of two amounts fits in a long. */
    public static final long MOST = 999_999_999_999_999_999L;

    private static final int DECIMALS = 6;
    private static final Pattern FORM = Pattern.compile("-?[0-9]{1,12}(\\.[0-9]{1,6})?");

    public Money {
        if (millionths < -MOST || millionths > MOST) {
            throw new IllegalArgumentException("expected an amount of up to 12 digits before the point");
        }
    }

    public static Money parse(String text) {
        if (!FORM.matcher(text).matches()) {
            throw new IllegalArgumentException(
                    "expected an amount such as 5 or 0.25, with up to 12 digits before the point and 6 after it");
        }
        return new Money(new BigDecimal(text).movePointRight(DECIMALS).longValueExact());
    }

    public boolean isNegative() {
        return millionths < 0;
    }

    /** With two decimals, or as many as it needs. */
    @Override
    public String toString() {
        BigDecimal amount = BigDecimal.valueOf(millionths, DECIMALS).stripTrailingZeros();
        return amount.setScale(Math.max(2, amount.scale())).toPlainString();
    }
}
