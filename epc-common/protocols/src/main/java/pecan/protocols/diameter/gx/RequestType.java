package pecan.protocols.diameter.gx;

/** CC-Request-Type, RFC 4006 §8.3, in the order of their numbers from 1. Gx has no event requests. */
public enum RequestType {
    INITIAL,
    UPDATE,
    TERMINATION
}
