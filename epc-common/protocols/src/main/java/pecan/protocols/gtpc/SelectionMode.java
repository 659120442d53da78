package pecan.protocols.gtpc;

import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;

/** Who chose the APN, and whether the subscription was checked for it (TS 29.274 §8.58). */
public enum SelectionMode {
    VERIFIED,
    UE_PROVIDED_UNVERIFIED,
    NETWORK_PROVIDED_UNVERIFIED;

    static SelectionMode read(OctetReader in) {
        return switch (in.u8() & 0x03) {
            case 0 -> VERIFIED;
            case 1 -> UE_PROVIDED_UNVERIFIED;
            // The reserved value 3 is to be read as 2.
            default -> NETWORK_PROVIDED_UNVERIFIED;
        };
    }

    Octets encode() {
        return Octets.of(ordinal());
    }
}
