package pecan.protocols.diameter.rx;

/** Abort-Cause, TS 29.214 §5.3.1. */
public record AbortCause(int value) {
    public static final AbortCause BEARER_RELEASED = new AbortCause(0);
    public static final AbortCause INSUFFICIENT_BEARER_RESOURCES = new AbortCause(2);
}
