package pecan.protocols.identity;

import pecan.protocols.text.Literal;

/** A telephone number in international form, TS 23.003 §3.3. */
public record Msisdn(String digits) implements Literal {
    public Msisdn {
        Tbcd.requireDigits(digits, 1, 15, "an MSISDN");
    }

    public static Msisdn parse(String text) {
        return new Msisdn(text.startsWith("+") ? text.substring(1) : text);
    }

    @Override
    public String toString() {
        return digits;
    }
}
