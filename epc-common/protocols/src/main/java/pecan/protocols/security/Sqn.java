package pecan.protocols.security;

import pecan.protocols.text.Literal;

/** A 48-bit sequence number: a counter SEQ, then a 5-bit index IND into the card's array (TS 33.102 Annex C). */
public record Sqn(long value) implements Literal {
    /** How far SEQ may leap, so that nobody can drive the counter to its end (§C.2.1 and §C.3.2). */
    static final long DELTA = 1L << 28;

    public static final Sqn ZERO = new Sqn(0);

    static final int INDEXES = 32;
    private static final long LIMIT = 1L << 48;
    private static final String EXPECTED = "expected an SQN of at most 48 bits, in decimal or as 0x and hex digits";

    public Sqn {
        if (value < 0 || value >= LIMIT) {
            throw new IllegalArgumentException(EXPECTED);
        }
    }

    public static Sqn parse(String text) {
        if (text.matches("0[xX]\\p{XDigit}{1,15}")) {
            return new Sqn(Long.parseLong(text.substring(2), 16));
        }
        if (text.matches("\\d{1,18}")) {
            return new Sqn(Long.parseLong(text));
        }
        throw new IllegalArgumentException(EXPECTED);
    }

    public long seq() {
        return value / INDEXES;
    }

    public int ind() {
        return (int) (value % INDEXES);
    }

    /** The next SEQ with the next IND in turn (§C.3.4), so that a card accepts recent vectors in any order. */
    public Sqn next() {
        return new Sqn(((seq() + 1) * INDEXES + (ind() + 1) % INDEXES) % LIMIT);
    }

    /** Whether a card whose highest number is the one given is sure to accept this one. */
    public boolean isFreshAfter(Sqn highest) {
        return seq() > highest.seq() && seq() - highest.seq() <= DELTA;
    }

    @Override
    public String toString() {
        return Long.toString(value);
    }
}
