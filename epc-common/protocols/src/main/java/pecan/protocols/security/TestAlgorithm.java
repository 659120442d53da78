package pecan.protocols.security;

import pecan.protocols.octets.Octets;

/** The XOR algorithm of test cards, TS 34.108 §8.1.2. */
final class TestAlgorithm implements AkaFunctions {
    /** The specification allows 4 to 16 octets. srsUE answers with 8. */
    private static final int RES_LENGTH = 8;

    private final Block xdout;

    TestAlgorithm(Key k, Octets rand) {
        xdout = Block.of(k.octets()).xor(Block.of(rand));
    }

    @Override
    public long macA(Sqn sqn, int amf) {
        return xdout.high() ^ (sqn.value() << 16 | amf);
    }

    @Override
    public long macS(Sqn sqn, int amf) {
        return macA(sqn, amf);
    }

    @Override
    public Key res() {
        return new Key(xdout.toOctets().slice(0, RES_LENGTH));
    }

    @Override
    public Key ck() {
        return new Key(xdout.rotate(8).toOctets());
    }

    @Override
    public Key ik() {
        return new Key(xdout.rotate(16).toOctets());
    }

    @Override
    public long ak() {
        return xdout.rotate(24).high() >>> 16;
    }

    @Override
    public long akStar() {
        return ak();
    }
}
