package pecan.protocols.diameter.credit;

/** RFC 6733 §8.15. Other documents add values, and none of them is a reason to keep a session. */
public record TerminationCause(int value) {
    public static final TerminationCause LOGOUT = new TerminationCause(1);
}
