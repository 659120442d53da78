package pecan.protocols.sip;

/** What a terminal can say about QoS, as ITU-T Y.2111 tells the kinds apart. */
public enum Terminal {
    /** Nothing: the P-CSCF derives it from the SDP, and reserves before the callee hears of the call. */
    PLAIN,
    /** Preconditions in its SDP. The network starts its bearers. */
    SERVICE,
    /** It can also ask for its bearers itself. */
    TRANSPORT;

    public static final String PRECONDITIONS = "precondition";
    public static final String RELIABLE_RESPONSES = "100rel";

    /** A feature tag in its Contact. */
    public static final String PULLS = "+pecan.pull";

    /** RFC 3313. Tells a terminal that its media are authorised, and that it is to ask for their bearers. */
    public static final String AUTHORISATION = "P-Media-Authorization";

    /** As its REGISTER shows. */
    public static Terminal of(SipRequest register) {
        Address contact = register.contact();
        return !register.supports(PRECONDITIONS)
                ? PLAIN
                : contact != null && contact.parameters().containsKey(PULLS) ? TRANSPORT : SERVICE;
    }
}
