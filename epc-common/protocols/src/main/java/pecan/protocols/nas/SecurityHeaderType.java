package pecan.protocols.nas;

/** How a security protected message is protected, in the order of the values 1 to 5 (TS 24.301 §9.3.1). */
public enum SecurityHeaderType {
    INTEGRITY,
    INTEGRITY_CIPHERED,
    /** For Security Mode Command only. */
    INTEGRITY_NEW_CONTEXT,
    /** For Security Mode Complete only. */
    INTEGRITY_CIPHERED_NEW_CONTEXT,
    /** For Control Plane Service Request only, whose containers alone are ciphered. */
    INTEGRITY_PARTLY_CIPHERED;

    /** Whether the whole payload is ciphered, if only by the null algorithm. */
    public boolean isCiphered() {
        return this == INTEGRITY_CIPHERED || this == INTEGRITY_CIPHERED_NEW_CONTEXT;
    }

    public boolean isNewContext() {
        return this == INTEGRITY_NEW_CONTEXT || this == INTEGRITY_CIPHERED_NEW_CONTEXT;
    }
}
