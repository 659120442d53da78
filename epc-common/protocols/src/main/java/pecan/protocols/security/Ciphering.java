package pecan.protocols.security;

import pecan.protocols.octets.Octets;

/** The EPS encryption algorithms, in the order of their identifiers (TS 33.401 §5.1.3.2). */
public enum Ciphering {
    EEA0,
    EEA1,
    EEA2,
    EEA3;

    /** Ciphers or deciphers, which are the same operation. The bearer is 0 for NAS. */
    public Octets apply(Key key, int count, int bearer, Direction direction, Octets data) {
        return apply(key, count, bearer, direction, data, 8 * data.length());
    }

    /** The same for data that ends inside its last octet, whose spare bits come out as zero. */
    Octets apply(Key key, int count, int bearer, Direction direction, Octets data, int bits) {
        int bearerAndDirection = bearer << 27 | direction.ordinal() << 26;
        return switch (this) {
            case EEA0 -> data;
            case EEA1 -> Snow3g.eea1(key, count, bearerAndDirection).mask(data, bits);
            case EEA2 -> new Aes(key).eea2(count, bearerAndDirection).mask(data, bits);
            case EEA3 -> Zuc.eea3(key, count, bearerAndDirection).mask(data, bits);
        };
    }
}
