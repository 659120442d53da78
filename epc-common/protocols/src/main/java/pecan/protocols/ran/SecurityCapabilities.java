package pecan.protocols.ran;

import static pecan.protocols.per.Per.bitString;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.ran.Containers.ieSequence;

import java.util.Collection;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.BitString;
import pecan.protocols.per.PerType;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;

/**
 * A UE's algorithms as an eNB learns them, TS 36.413 §9.2.1.40. Each is a map of 16 bits whose highest is algorithm 1.
 * The null algorithms have no bit, and count as supported.
 */
public record SecurityCapabilities(int ciphering, int integrity) {
    private static final PerType<Integer> ALGORITHMS = bitString(size(16).extensible())
            .as(
                    bits -> bits.octets().concat(Octets.zeros(2)).reader().u16(),
                    map -> BitString.of(Octets.of(map >> 8, map)));

    public static final PerType<SecurityCapabilities> TYPE =
            ieSequence(SecurityCapabilities.class, ALGORITHMS, ALGORITHMS);

    public static SecurityCapabilities of(Collection<Ciphering> ciphering, Collection<Integrity> integrity) {
        return new SecurityCapabilities(map(ciphering), map(integrity));
    }

    public boolean supports(Ciphering algorithm) {
        return (ciphering & bit(algorithm)) == bit(algorithm);
    }

    public boolean supports(Integrity algorithm) {
        return (integrity & bit(algorithm)) == bit(algorithm);
    }

    private static int map(Collection<? extends Enum<?>> algorithms) {
        int map = 0;
        for (Enum<?> algorithm : algorithms) {
            map |= bit(algorithm);
        }
        return map;
    }

    private static int bit(Enum<?> algorithm) {
        return (0x1_0000 >> algorithm.ordinal()) & 0xffff;
    }
}
