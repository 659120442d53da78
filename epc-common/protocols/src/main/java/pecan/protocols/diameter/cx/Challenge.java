package pecan.protocols.diameter.cx;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Key;

/** What an S-CSCF needs to challenge a user once, and to check the response. */
public sealed interface Challenge {
    /** IMS AKA, TS 33.203 §6.1. */
    record Aka(Octets rand, Octets autn, Key xres, Key ck, Key ik) implements Challenge {}

    /**
     * SIP Digest, TS 33.203 Annex N.
     *
     * @param ha1 the 16 octets of MD5(user:realm:password)
     */
    record Digest(String realm, Key ha1) implements Challenge {
        /** RFC 2617 §3.2.2.2. */
        public static Digest of(String user, String realm, String password) {
            try {
                byte[] a1 = String.join(":", user, realm, password).getBytes(StandardCharsets.UTF_8);
                return new Digest(
                        realm,
                        new Key(Octets.wrap(MessageDigest.getInstance("MD5").digest(a1))));
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
