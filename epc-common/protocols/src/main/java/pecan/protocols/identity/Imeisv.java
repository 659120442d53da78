package pecan.protocols.identity;

import pecan.protocols.text.Literal;

/** Fourteen digits that name a device, and two for its software version (TS 23.003 §6.2.2). */
public record Imeisv(String digits) implements Literal {
    public Imeisv {
        Tbcd.requireDigits(digits, 16, 16, "an IMEISV");
    }

    public static Imeisv parse(String text) {
        return new Imeisv(text);
    }

    /** The IMEI without its check digit. */
    public String imei() {
        return digits.substring(0, 14);
    }

    public String softwareVersion() {
        return digits.substring(14);
    }

    @Override
    public String toString() {
        return digits;
    }
}
