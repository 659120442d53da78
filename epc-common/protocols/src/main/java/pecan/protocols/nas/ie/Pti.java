package pecan.protocols.nas.ie;

/** Procedure transaction identity, TS 24.007 §11.2.3.1a. A UE assigns 1 to 254; 0 means none and 255 is reserved. */
public record Pti(int value) {
    public static final Pti NONE = new Pti(0);

    public Pti {
        if (value < 0 || value > 255) {
            throw new IllegalArgumentException("expected a procedure transaction identity from 0 to 255");
        }
    }

    public boolean isAssigned() {
        return value >= 1 && value <= 254;
    }

    /** The identity for the transaction after this one. */
    public Pti next() {
        return new Pti(value % 254 + 1);
    }

    @Override
    public String toString() {
        return Integer.toString(value);
    }
}
