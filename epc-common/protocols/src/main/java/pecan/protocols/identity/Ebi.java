package pecan.protocols.identity;

import pecan.protocols.text.Literal;

/** An EPS bearer identity, which is also its E-RAB's id. Bearers have 5 to 15; 0 means none. */
public record Ebi(int value) implements Literal, Comparable<Ebi> {
    public static final Ebi NONE = new Ebi(0);
    public static final Ebi FIRST = new Ebi(5);
    public static final Ebi LAST = new Ebi(15);

    public Ebi {
        if (value < 0 || value > 15) {
            throw new IllegalArgumentException("expected a bearer identity from 0 to 15");
        }
    }

    public static Ebi parse(String text) {
        return new Ebi(text.matches("\\d{1,2}") ? Integer.parseInt(text) : -1);
    }

    @Override
    public int compareTo(Ebi other) {
        return Integer.compare(value, other.value);
    }

    @Override
    public String toString() {
        return Integer.toString(value);
    }
}
