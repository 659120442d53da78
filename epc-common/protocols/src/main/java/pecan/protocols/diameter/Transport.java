package pecan.protocols.diameter;

/** What a Diameter connection runs on, RFC 6733 §2.1. */
public enum Transport {
    TCP,
    /** Over TCP, from the connection's first octet. */
    TLS,
    SCTP;

    /** The RFC's text has 5658 for TLS, and its erratum 5868. */
    public int port() {
        return this == TLS ? 5868 : DiameterPdu.PORT;
    }
}
