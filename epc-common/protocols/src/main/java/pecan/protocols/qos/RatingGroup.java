package pecan.protocols.qos;

import pecan.protocols.text.Literal;

/** The key by which traffic is priced, TS 32.299 §7.1.10. */
public record RatingGroup(long value) implements Literal {
    /** Of traffic for which no rule names one. */
    public static final RatingGroup DEFAULT = new RatingGroup(0);

    public RatingGroup {
        if (value < 0 || value > 0xffff_ffffL) {
            throw new IllegalArgumentException("expected a rating group from 0 to 4294967295");
        }
    }

    public static RatingGroup parse(String text) {
        return new RatingGroup(text.matches("\\d{1,10}") ? Long.parseLong(text) : -1);
    }

    @Override
    public String toString() {
        return Long.toString(value);
    }
}
