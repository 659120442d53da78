package pecan.protocols.diameter.credit;

/** CC-Request-Type, RFC 4006 §8.3, in the order of their numbers from 1. Sessions have no event requests. */
public enum RequestType {
    INITIAL,
    UPDATE,
    TERMINATION
}
