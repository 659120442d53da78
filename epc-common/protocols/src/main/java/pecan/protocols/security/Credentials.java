package pecan.protocols.security;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.Octets;

/** The secrets that a card shares with its HSS. Milenage needs OPc; the XOR algorithm ignores it. */
public record Credentials(
        AkaAlgorithm algorithm, Key k, @Nullable Key opc) {
    public Credentials {
        if (algorithm == AkaAlgorithm.MILENAGE && opc == null) {
            throw new IllegalArgumentException("Milenage needs an OP or an OPc");
        }
        if (k.octets().length() != 16 || (opc != null && opc.octets().length() != 16)) {
            throw new IllegalArgumentException("expected keys of 128 bits");
        }
    }

    AkaFunctions functions(Octets rand) {
        return switch (algorithm) {
            case MILENAGE -> new Milenage(k, requireNonNull(opc), rand);
            case XOR -> new TestAlgorithm(k, rand);
        };
    }
}
