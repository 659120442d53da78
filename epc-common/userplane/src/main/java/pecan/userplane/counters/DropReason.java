package pecan.userplane.counters;

/** Why a user packet went no further. */
public enum DropReason {
    /** No tunnel has the G-PDU's TEID. */
    UNKNOWN_TUNNEL,
    /** No UE has the destination address. */
    NO_SESSION,
    /** An uplink packet's source is not its UE's address. */
    SPOOFED_SOURCE,
    /** The GTP-U, GRE or IP header is cut short or contradicts itself. */
    MALFORMED,
    /** A GTP-U extension header that must be understood is not. */
    UNSUPPORTED_EXTENSION,
    /** The packet is neither IPv4 nor IPv6. */
    NOT_IP,
    /** No SGi route covers the destination. */
    NO_ROUTE,
    /** Its rule's gate is closed in this direction, or the connection has no rules yet. */
    GATE_CLOSED,
    /** An uplink packet came on a dedicated bearer that is not for it. */
    WRONG_BEARER,
    /** Its rating group has no credit from the OCS. */
    NO_CREDIT,
    /** Its rule has used up its maximum bit rate. */
    FLOW_MBR,
    /** Its bearer, one with a guaranteed rate, has used up its maximum bit rate. */
    BEARER_MBR,
    /** The PDN connection has used up its aggregate maximum bit rate. */
    APN_AMBR,
    /** The packet had to be held or passed to another worker, and there was no room. */
    BUFFER_FULL,
    /** The packet was held, and then given up or its tunnel removed. */
    DISCARDED,
    /** The kernel refused it. */
    SEND_FAILED,
    /** It exceeds SGi's MTU and may not be fragmented, or it fits no datagram. */
    TOO_BIG
}
