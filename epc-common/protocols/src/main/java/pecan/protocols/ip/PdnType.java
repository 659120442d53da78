package pecan.protocols.ip;

/** The IP versions of a PDN connection. Each protocol has its own numbers for them. */
public enum PdnType {
    IPV4,
    IPV6,
    IPV4V6,
    NON_IP,
    ETHERNET
}
