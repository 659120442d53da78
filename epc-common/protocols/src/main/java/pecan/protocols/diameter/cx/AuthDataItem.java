package pecan.protocols.diameter.cx;

import static pecan.protocols.diameter.AvpCode.ietf;
import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.required;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.AvpCode;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Field;
import pecan.protocols.diameter.Layout;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Key;

/** SIP-Auth-Data-Item as an answer has it, TS 29.229 §6.3.13. */
record AuthDataItem(
        MultimediaAuthRequest.Scheme scheme,
        @Nullable Octets randAndAutn,
        @Nullable Key xres,
        @Nullable Key ck,
        @Nullable Key ik,
        Challenge.@Nullable Digest digest) {
    private static final int HALF = 16;

    private static final AvpType<Challenge.Digest> DIGEST = tgpp("SIP-Digest-Authenticate", 635)
            .ignorable()
            .grouped(Layout.of(
                    Challenge.Digest.class,
                    required(ietf("Digest-Realm", 104).text()),
                    required(ietf("Digest-HA1", 121)
                                    .text()
                                    .map(Key::parse, key -> key.octets().toString()))
                            .behind(ietf("Digest-QoP", 110).text().avp("auth"))
                            .behind(ietf("Digest-Algorithm", 111).text().avp("MD5"))));

    static final AvpType<Challenge> AVP = CxAvps.AUTH_DATA_ITEM
            .grouped(Layout.of(
                    AuthDataItem.class,
                    required(MultimediaAuthRequest.Scheme.AVP),
                    optional(tgpp("SIP-Authenticate", 609).octets(2 * HALF, 2 * HALF)),
                    key(CxAvps.SIP_AUTHORIZATION, 4),
                    key(tgpp("Confidentiality-Key", 625), HALF),
                    key(tgpp("Integrity-Key", 626), HALF),
                    optional(DIGEST)))
            .map(AuthDataItem::challenge, AuthDataItem::of);

    private static Field<Key> key(AvpCode code, int shortest) {
        return optional(code.octets(shortest, HALF).map(Key::new, Key::octets));
    }

    private static AuthDataItem of(Challenge challenge) {
        return switch (challenge) {
            case Challenge.Aka aka ->
                new AuthDataItem(
                        MultimediaAuthRequest.Scheme.AKA,
                        aka.rand().concat(aka.autn()),
                        aka.xres(),
                        aka.ck(),
                        aka.ik(),
                        null);
            case Challenge.Digest digest ->
                new AuthDataItem(MultimediaAuthRequest.Scheme.DIGEST, null, null, null, null, digest);
        };
    }

    private Challenge challenge() {
        if (scheme == MultimediaAuthRequest.Scheme.DIGEST && digest != null) {
            return digest;
        }
        if (scheme == MultimediaAuthRequest.Scheme.AKA
                && randAndAutn != null
                && xres != null
                && ck != null
                && ik != null) {
            return new Challenge.Aka(randAndAutn.slice(0, HALF), randAndAutn.slice(HALF, 2 * HALF), xres, ck, ik);
        }
        throw new MalformedException("neither a whole AKA vector nor a digest");
    }
}
