package pecan.protocols.sctp;

import static java.time.Duration.ofSeconds;

import java.security.MessageDigest;
import java.time.Duration;
import java.util.Optional;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.macs.HMac;
import org.bouncycastle.crypto.params.KeyParameter;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Key;

/**
 * All that we need to build an association, kept by the peer until it proves its address (§5.1.3).
 *
 * @param tieTags the nonce of the association that this one would replace (§5.2.2), or else 0
 */
record Cookie(long createdNanos, Offer ours, Offer theirs, long tieTags) {
    private static final Duration LIFE = ofSeconds(60);
    private static final int SIGNATURE_LENGTH = 32;

    /** The cookie, if we sealed it for this peer. */
    static Optional<Cookie> open(Octets sealed, Key key, Endpoint peer) {
        if (sealed.length() < SIGNATURE_LENGTH) {
            return Optional.empty();
        }
        OctetReader parts = sealed.reader();
        Octets body = parts.octets(sealed.length() - SIGNATURE_LENGTH);
        if (!MessageDigest.isEqual(parts.rest().toArray(), signature(body, key, peer))) {
            return Optional.empty();
        }
        OctetReader in = body.reader();
        return Optional.of(new Cookie(in.unsigned(8), Offer.read(in), Offer.read(in), in.unsigned(8)));
    }

    Octets seal(Key key, Endpoint peer) {
        OctetWriter out = new OctetWriter().unsigned(8, createdNanos);
        ours.write(out);
        theirs.write(out);
        Octets body = out.unsigned(8, tieTags).toOctets();
        return body.concat(Octets.wrap(signature(body, key, peer)));
    }

    /** How long ago it expired: negative while it is valid. */
    Duration staleness(long nowNanos) {
        return Duration.ofNanos(nowNanos - createdNanos).minus(LIFE);
    }

    private static byte[] signature(Octets body, Key key, Endpoint peer) {
        byte[] signed = new OctetWriter()
                .i32(peer.address().bits())
                .u16(peer.port())
                .octets(body)
                .toOctets()
                .toArray();
        HMac hmac = new HMac(new SHA256Digest());
        hmac.init(new KeyParameter(key.octets().toArray()));
        hmac.update(signed, 0, signed.length);
        byte[] signature = new byte[SIGNATURE_LENGTH];
        hmac.doFinal(signature, 0);
        return signature;
    }
}
