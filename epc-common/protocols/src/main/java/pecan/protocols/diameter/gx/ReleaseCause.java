package pecan.protocols.diameter.gx;

/** Session-Release-Cause, TS 29.212 §5.3.44. Every value ends the session, also one that is not named here. */
public record ReleaseCause(int value) {
    public static final ReleaseCause UNSPECIFIED_REASON = new ReleaseCause(0);
    public static final ReleaseCause UE_SUBSCRIPTION_REASON = new ReleaseCause(1);
}
