package pecan.runtime.config;

/** Whose SCTP is used, and how its packets travel. */
public enum SctpCarrier {
    /** Ours, in UDP port 9899 (RFC 6951). It works anywhere. */
    UDP,
    /** The kernel's. */
    KERNEL,
    /** Ours, as IP protocol 132. A peer cannot tell it from a kernel's. */
    RAW,
    /** The kernel's if there is one, and otherwise raw. */
    AUTO
}
