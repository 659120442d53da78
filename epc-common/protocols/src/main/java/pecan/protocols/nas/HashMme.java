package pecan.protocols.nas;

import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.macs.HMac;
import org.bouncycastle.crypto.params.KeyParameter;
import pecan.protocols.octets.Octets;

/** HashMME, TS 33.401 Annex I.2, by which a UE sees whether its unprotected request reached the MME unchanged. */
public final class HashMme {
    private static final int KEY_LENGTH = 32;
    private static final int HASH_LENGTH = 8;

    private HashMme() {}

    /** The low 64 bits of the KDF, with a key of zeros, over a whole plain Attach or TAU Request. */
    public static Octets of(Octets plainRequest) {
        HMac hmac = new HMac(new SHA256Digest());
        hmac.init(new KeyParameter(new byte[KEY_LENGTH]));
        hmac.update(plainRequest.toArray(), 0, plainRequest.length());
        byte[] output = new byte[hmac.getMacSize()];
        hmac.doFinal(output, 0);
        return Octets.wrap(output).slice(output.length - HASH_LENGTH, output.length);
    }
}
