package pecan.protocols.security;

/** The sets of authentication functions that a card and its HSS may share. */
public enum AkaAlgorithm {
    /** TS 35.206. */
    MILENAGE,
    /** The algorithm of test cards, TS 34.108 §8.1.2. It gives its key away to anyone who listens. */
    XOR;

    /** Milenage's OPc, from a subscriber's key and the operator's OP. */
    public static Key opc(Key k, Key op) {
        Block block = Block.of(op.octets());
        return new Key(new Aes(k).encrypt(block).xor(block).toOctets());
    }
}
