package pecan.ocs;

import java.math.BigInteger;
import pecan.runtime.config.Money;
import pecan.runtime.config.Tariff;

/** Money in parts so small that a byte and a second cost a whole number of them at any tariff: nothing is rounded. */
record Credit(BigInteger parts) implements Comparable<Credit> {
    static final Credit NONE = new Credit(BigInteger.ZERO);

    /** The least multiple of a megabyte's bytes and a minute's seconds. */
    private static final long PARTS_IN_A_MILLIONTH = 3_000_000;

    static Credit of(Money money) {
        return ofParts(money.millionths()).times(PARTS_IN_A_MILLIONTH);
    }

    static Credit ofParts(long parts) {
        return new Credit(BigInteger.valueOf(parts));
    }

    static Credit price(Tariff tariff, Units units) {
        return of(tariff.perMegabyte())
                .times(units.bytes())
                .dividedBy(1_000_000)
                .plus(of(tariff.perMinute()).times(units.seconds()).dividedBy(60));
    }

    Credit plus(Credit other) {
        return new Credit(parts.add(other.parts));
    }

    Credit minus(Credit other) {
        return new Credit(parts.subtract(other.parts));
    }

    Credit times(long factor) {
        return new Credit(parts.multiply(BigInteger.valueOf(factor)));
    }

    Credit dividedBy(long divisor) {
        return new Credit(parts.divide(BigInteger.valueOf(divisor)));
    }

    Credit atMost(Credit limit) {
        return new Credit(parts.min(limit.parts));
    }

    Credit atLeast(Credit limit) {
        return new Credit(parts.max(limit.parts));
    }

    /** How many things of this price it pays for, up to a limit. */
    long buys(Credit price, long most) {
        return price.isPositive()
                ? parts.divide(price.parts).min(BigInteger.valueOf(most)).longValueExact()
                : most;
    }

    boolean isPositive() {
        return parts.signum() > 0;
    }

    boolean covers(Credit price) {
        return compareTo(price) >= 0;
    }

    /** The next millionth up, as far as money goes. */
    Money roundedUp() {
        BigInteger[] division = parts.divideAndRemainder(BigInteger.valueOf(PARTS_IN_A_MILLIONTH));
        BigInteger millionths = division[1].signum() > 0 ? division[0].add(BigInteger.ONE) : division[0];
        BigInteger most = BigInteger.valueOf(Money.MOST);
        return new Money(millionths.min(most).max(most.negate()).longValueExact());
    }

    /** By how many parts it is below {@link #roundedUp}. */
    long shortfall() {
        return parts.negate().mod(BigInteger.valueOf(PARTS_IN_A_MILLIONTH)).longValueExact();
    }

    @Override
    public int compareTo(Credit other) {
        return parts.compareTo(other.parts);
    }
}
