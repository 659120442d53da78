package pecan.protocols.nas;

/** One direction's NAS COUNT: a 16-bit overflow counter and an 8-bit sequence number (TS 24.301 §4.4.3). */
final class NasCount {
    static final int LIMIT = 1 << 24;

    private static final int WRAP_MARGIN = 1 << 16;

    private final boolean mayWrap;
    private int next;

    /** Only a context with null integrity may use a COUNT twice (§4.4.3.5). */
    NasCount(int next, boolean mayWrap) {
        if (next < 0 || next > LIMIT) {
            throw new IllegalArgumentException("expected a NAS COUNT of 24 bits");
        }
        this.mayWrap = mayWrap;
        this.next = mayWrap ? next % LIMIT : next;
    }

    int next() {
        return next;
    }

    boolean isNearWrapping() {
        return !mayWrap && next >= LIMIT - WRAP_MARGIN;
    }

    /** The COUNT for a message to send. */
    int take() {
        int count = next;
        if (count == LIMIT) {
            throw new IllegalStateException("NAS COUNT is used up: the context needs a new KASME");
        }
        pass(count);
        return count;
    }

    /**
     * The lowest unused COUNT that ends in the bits received; {@link #LIMIT} or more if there is none. A replayed
     * message thus gets a COUNT other than its own, and fails its integrity check.
     */
    int estimate(int sequence, int bits) {
        int count = next + ((sequence - next) & ((1 << bits) - 1));
        return mayWrap ? count % LIMIT : count;
    }

    /** Marks a COUNT, and all before it, as used. */
    void pass(int count) {
        next = mayWrap ? (count + 1) % LIMIT : count + 1;
    }
}
