package pecan.userplane.counters;

/** Why a user packet went no further. */
public enum DropReason {
    /** No tunnel has the G-PDU's TEID. */
    UNKNOWN_TUNNEL,
    /** No UE has the destination address. */
    NO_SESSION,
    /** An uplink packet's source is not its UE's address. */
    SPOOFED_SOURCE,
    /** The GTP-U, GRE or IPv4 header is cut short or contradicts itself. */
    MALFORMED,
    /** A GTP-U extension header that must be understood is not. */
    UNSUPPORTED_EXTENSION,
    /** The packet is of another protocol than the session's, such as IPv6. */
    NOT_IPV4,
    /** No SGi route covers the destination. */
    NO_ROUTE,
    /** The PDN connection has used up its aggregate maximum bit rate. */
    APN_AMBR,
    /** The packet had to be held, and there was no room. */
    BUFFER_FULL,
    /** The packet was held, and then given up or its tunnel removed. */
    DISCARDED,
    /** The kernel refused it. */
    SEND_FAILED,
    /** It exceeds SGi's MTU and may not be fragmented, or it fits no datagram. */
    TOO_BIG
}
