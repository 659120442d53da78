package pecan.protocols.security;

import pecan.protocols.octets.Octets;

/** TS 35.206 §4.1, with the standard rotations and constants. */
final class Milenage implements AkaFunctions {
    private final Aes aes;
    private final Block opc;
    private final Block temp;

    Milenage(Key k, Key opc, Octets rand) {
        this.aes = new Aes(k);
        this.opc = Block.of(opc.octets());
        this.temp = aes.encrypt(Block.of(rand).xor(this.opc));
    }

    @Override
    public long macA(Sqn sqn, int amf) {
        return out1(sqn, amf).high();
    }

    @Override
    public long macS(Sqn sqn, int amf) {
        return out1(sqn, amf).low();
    }

    @Override
    public Key res() {
        return new Key(out(0, 1).toOctets().slice(8, 16));
    }

    @Override
    public Key ck() {
        return new Key(out(32, 2).toOctets());
    }

    @Override
    public Key ik() {
        return new Key(out(64, 4).toOctets());
    }

    @Override
    public long ak() {
        return out(0, 1).high() >>> 16;
    }

    @Override
    public long akStar() {
        return out(96, 8).high() >>> 16;
    }

    private Block out1(Sqn sqn, int amf) {
        long half = sqn.value() << 16 | amf;
        return aes.encrypt(temp.xor(new Block(half, half).xor(opc).rotate(64))).xor(opc);
    }

    private Block out(int rotation, int constant) {
        return aes.encrypt(temp.xor(opc).rotate(rotation).xor(new Block(0, constant)))
                .xor(opc);
    }
}
