package pecan.protocols.security;

import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.macs.HMac;
import org.bouncycastle.crypto.params.KeyParameter;
import pecan.protocols.identity.Plmn;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** The EPS key hierarchy, TS 33.401 Annex A. */
public final class Kdf {
    private Kdf() {}

    /** §A.2. The concealed SQN is the first six octets of AUTN. */
    public static Key kasme(Key ck, Key ik, Plmn servingNetwork, Octets sqnXorAk) {
        return derive(new Key(ck.octets().concat(ik.octets())), 0x10, servingNetwork.encode(), sqnXorAk);
    }

    /** §A.3. */
    public static Key kenb(Key kasme, int uplinkNasCount) {
        return derive(kasme, 0x11, number(4, uplinkNasCount));
    }

    /** §A.4. The first NH follows the initial KeNB, and each later one the NH before it. */
    public static Key nextHop(Key kasme, Key previous) {
        return derive(kasme, 0x12, previous.octets());
    }

    /** §A.5: the key for a handover's target cell, from the current KeNB or a fresh NH. */
    public static Key kenbStar(Key kenbOrNextHop, int pci, int earfcnDownlink) {
        return derive(kenbOrNextHop, 0x13, number(2, pci), number(earfcnDownlink > 0xffff ? 3 : 2, earfcnDownlink));
    }

    public static Key nasCiphering(Key kasme, Ciphering algorithm) {
        return algorithmKey(kasme, 1, algorithm.ordinal());
    }

    public static Key nasIntegrity(Key kasme, Integrity algorithm) {
        return algorithmKey(kasme, 2, algorithm.ordinal());
    }

    public static Key rrcCiphering(Key kenb, Ciphering algorithm) {
        return algorithmKey(kenb, 3, algorithm.ordinal());
    }

    public static Key rrcIntegrity(Key kenb, Integrity algorithm) {
        return algorithmKey(kenb, 4, algorithm.ordinal());
    }

    public static Key userPlaneCiphering(Key kenb, Ciphering algorithm) {
        return algorithmKey(kenb, 5, algorithm.ordinal());
    }

    /** §A.7: the low half of the output. */
    static Key algorithmKey(Key parent, int typeDistinguisher, int algorithm) {
        Key full = derive(parent, 0x15, Octets.of(typeDistinguisher), Octets.of(algorithm));
        return new Key(full.octets().slice(16, 32));
    }

    /** TS 33.220 §B.2. */
    private static Key derive(Key key, int functionCode, Octets... parameters) {
        OctetWriter s = new OctetWriter().u8(functionCode);
        for (Octets parameter : parameters) {
            s.octets(parameter).u16(parameter.length());
        }
        HMac hmac = new HMac(new SHA256Digest());
        hmac.init(new KeyParameter(key.octets().toArray()));
        hmac.update(s.toOctets().toArray(), 0, s.length());
        byte[] output = new byte[hmac.getMacSize()];
        hmac.doFinal(output, 0);
        return new Key(Octets.wrap(output));
    }

    private static Octets number(int width, int value) {
        return new OctetWriter().unsigned(width, value).toOctets();
    }
}
