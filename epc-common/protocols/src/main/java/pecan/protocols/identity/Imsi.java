package pecan.protocols.identity;

import pecan.protocols.text.Literal;

/** TS 23.003 §2.2. */
public record Imsi(String digits) implements Literal, Comparable<Imsi> {
    public Imsi {
        Tbcd.requireDigits(digits, 6, 15, "an IMSI");
    }

    public static Imsi parse(String text) {
        return new Imsi(text);
    }

    /** The IMSI that many places further on, with as many digits. */
    public Imsi plus(long count) {
        String sum = Long.toString(Long.parseLong(digits) + count);
        return new Imsi("0".repeat(Math.max(0, digits.length() - sum.length())) + sum);
    }

    @Override
    public int compareTo(Imsi other) {
        return digits.compareTo(other.digits);
    }

    @Override
    public String toString() {
        return digits;
    }
}
