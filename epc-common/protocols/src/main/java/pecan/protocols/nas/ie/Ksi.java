package pecan.protocols.nas.ie;

import pecan.protocols.nas.layout.Coding;

/**
 * NAS key set identifier, TS 24.301 §9.9.3.21: 0 to 6 name a KASME, and 7 says that there is none.
 *
 * @param mapped whether the context was mapped from a 2G or 3G one
 */
public record Ksi(int value, boolean mapped) {
    public static final Ksi NONE = new Ksi(7);
    public static final Coding<Ksi> CODING =
            Coding.number(bits -> new Ksi(bits & 7, (bits & 8) != 0), ksi -> ksi.value | (ksi.mapped ? 8 : 0));

    public Ksi {
        if (value < 0 || value > 7) {
            throw new IllegalArgumentException("expected a key set identifier from 0 to 7");
        }
    }

    /** The identifier of a native context. */
    public Ksi(int value) {
        this(value, false);
    }

    public boolean hasKey() {
        return value != 7;
    }

    /** An identifier for a new native context, which differs from this one (§5.4.2.2). */
    public Ksi next() {
        return new Ksi(value >= 6 ? 0 : value + 1);
    }

    @Override
    public String toString() {
        return hasKey() ? value + (mapped ? " (mapped)" : "") : "none";
    }
}
