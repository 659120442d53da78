package pecan.protocols.diameter.credit;

/** RFC 6733 §8.15. Other documents add values, and none of them is a reason to keep a session. */
public record TerminationCause(int value) {
    public static final TerminationCause LOGOUT = new TerminationCause(1);
    public static final TerminationCause SERVICE_NOT_PROVIDED = new TerminationCause(2);
    public static final TerminationCause BAD_ANSWER = new TerminationCause(3);
    public static final TerminationCause ADMINISTRATIVE = new TerminationCause(4);
    public static final TerminationCause LINK_BROKEN = new TerminationCause(5);
}
