package pecan.protocols.diameter.gy;

/**
 * What a gateway does with a session when the OCS cannot be reached: Credit-Control-Failure-Handling, RFC 4006 §8.14,
 * in the order of their numbers from 0.
 */
public enum FailureHandling {
    TERMINATE,
    CONTINUE,
    RETRY_AND_TERMINATE
}
