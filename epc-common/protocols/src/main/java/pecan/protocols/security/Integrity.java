package pecan.protocols.security;

import pecan.protocols.octets.Octets;

/** The EPS integrity algorithms, in the order of their identifiers (TS 33.401 §5.1.4.2). */
public enum Integrity {
    EIA0,
    EIA1,
    EIA2,
    EIA3;

    /** The 32-bit MAC of a message. The bearer is 0 for NAS. */
    public int mac(Key key, int count, int bearer, Direction direction, Octets message) {
        return mac(key, count, bearer, direction, message, 8 * message.length());
    }

    /** The same for a message that ends inside its last octet, whose spare bits must be zero. */
    int mac(Key key, int count, int bearer, Direction direction, Octets message, int bits) {
        return switch (this) {
            case EIA0 -> 0;
            case EIA1 -> Snow3g.eia1(key, count, bearer, direction, message, bits);
            case EIA2 -> new Aes(key).eia2(count, bearer, direction, message, bits);
            case EIA3 -> Zuc.eia3(key, count, bearer, direction, message, bits);
        };
    }
}
