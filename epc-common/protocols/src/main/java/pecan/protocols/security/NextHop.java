package pecan.protocols.security;

/** NH and its chaining count (NCC, 0 to 7), from which an eNB derives a fresh KeNB. TS 33.401 §7.2.8. */
public record NextHop(int chainingCount, Key key) {
    private static final int COUNTS = 8;

    /** The next of the chain. It starts from the first KeNB, with the count 0. */
    public NextHop following(Key kasme) {
        return new NextHop((chainingCount + 1) % COUNTS, Kdf.nextHop(kasme, key));
    }
}
