package pecan.protocols.nas.ie;

import java.util.EnumSet;
import java.util.Set;
import pecan.protocols.nas.layout.Coding;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;

/** UE network capability, TS 24.301 §9.9.3.34. It keeps the UE's octets, which are replayed and passed on. */
public record UeNetworkCapability(Octets octets) {
    public static final Coding<UeNetworkCapability> CODING =
            new Coding<>(in -> new UeNetworkCapability(in.rest()), UeNetworkCapability::octets);

    public UeNetworkCapability {
        if (octets.length() < 2) {
            throw new IllegalArgumentException("expected a UE network capability of at least 2 octets");
        }
    }

    public static UeNetworkCapability of(Set<Ciphering> ciphering, Set<Integrity> integrity) {
        return new UeNetworkCapability(Octets.of(bits(ciphering), bits(integrity)));
    }

    public boolean supports(Ciphering algorithm) {
        return (octets.get(0) & bit(algorithm)) != 0;
    }

    public boolean supports(Integrity algorithm) {
        return (octets.get(1) & bit(algorithm)) != 0;
    }

    public Set<Ciphering> ciphering() {
        Set<Ciphering> algorithms = EnumSet.allOf(Ciphering.class);
        algorithms.removeIf(algorithm -> !supports(algorithm));
        return algorithms;
    }

    public Set<Integrity> integrity() {
        Set<Integrity> algorithms = EnumSet.allOf(Integrity.class);
        algorithms.removeIf(algorithm -> !supports(algorithm));
        return algorithms;
    }

    private static int bits(Set<? extends Enum<?>> algorithms) {
        int bits = 0;
        for (Enum<?> algorithm : algorithms) {
            bits |= bit(algorithm);
        }
        return bits;
    }

    private static int bit(Enum<?> algorithm) {
        return 0x80 >> algorithm.ordinal();
    }
}
