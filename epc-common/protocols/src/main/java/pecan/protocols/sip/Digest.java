package pecan.protocols.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Key;

/** The value of WWW-Authenticate or Authorization: RFC 2617 with MD5, and RFC 3310, where the password is AKA's RES. */
public record Digest(Map<String, String> parameters) {
    public static final String MD5 = "MD5";
    public static final String AKA = "AKAv1-MD5";
    private static final String SCHEME = "Digest ";
    private static final Set<String> UNQUOTED = Set.of("algorithm", "nc");

    public static Digest parse(String value) {
        if (!value.replace('\t', ' ').regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            throw new MalformedException("Bad authentication scheme");
        }
        return new Digest(Syntax.parameters(Syntax.split(value.substring(SCHEME.length()), ',')));
    }

    public static Digest challenge(String realm, Octets nonce, String algorithm) {
        return new Digest(Map.of())
                .with("realm", realm)
                .with("nonce", Base64.getEncoder().encodeToString(nonce.toArray()))
                .with("algorithm", algorithm)
                .with("qop", "auth");
    }

    /** What an IMS terminal sends before it has a challenge, TS 24.229 §5.1.1.2.2. */
    public static Digest introducing(String user, String realm, String uri) {
        return new Digest(Map.of())
                .with("username", user)
                .with("realm", realm)
                .with("nonce", "")
                .with("uri", uri)
                .with("response", "")
                .with("algorithm", AKA);
    }

    /** Empty if it has none. */
    public String get(String name) {
        return parameters.getOrDefault(name, "");
    }

    public Digest with(String name, String value) {
        Map<String, String> changed = new LinkedHashMap<>(parameters);
        changed.put(name, value);
        return new Digest(changed);
    }

    /** The value of a parameter in Base64, such as nonce or auts. */
    public Octets octets(String name) {
        try {
            return Octets.wrap(Base64.getDecoder().decode(get(name)));
        } catch (IllegalArgumentException e) {
            throw new MalformedException("Bad " + name);
        }
    }

    /** The answer to this challenge. */
    public Digest answer(String user, Octets password, SipRequest request, String clientNonce) {
        Digest answer = with("username", user).with("uri", request.uri());
        if (!get("qop").isEmpty()) {
            answer = answer.with("qop", "auth").with("nc", "00000001").with("cnonce", clientNonce);
        }
        return answer.with("response", answer.response(secret(user, get("realm"), password), request.method()));
    }

    /** HA1. */
    public static Key secret(String user, String realm, Octets password) {
        return new Key(md5(latin(user + ":" + realm + ":").concat(password)));
    }

    /** Whether this answer shows that its sender has the secret. */
    public boolean proves(Key secret, String method) {
        return MessageDigest.isEqual(
                latin(response(secret, method)).toArray(),
                latin(get("response").toLowerCase(Locale.ROOT)).toArray());
    }

    private String response(Key secret, String method) {
        String counted = get("qop").isEmpty() ? "" : get("nc") + ":" + get("cnonce") + ":" + get("qop") + ":";
        return hex(md5(latin(hex(secret.octets()) + ":" + get("nonce") + ":" + counted
                + hex(md5(latin(method + ":" + get("uri")))))));
    }

    private static Octets latin(String text) {
        return Octets.wrap(text.getBytes(ISO_8859_1));
    }

    private static String hex(Octets octets) {
        return HexFormat.of().formatHex(octets.toArray());
    }

    private static Octets md5(Octets data) {
        try {
            return Octets.wrap(MessageDigest.getInstance(MD5).digest(data.toArray()));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has MD5", e);
        }
    }

    /** A challenge quotes its qop, and an answer does not. */
    @Override
    public String toString() {
        return parameters.entrySet().stream()
                .map(entry -> entry.getKey() + "="
                        + (UNQUOTED.contains(entry.getKey())
                                        || (entry.getKey().equals("qop") && parameters.containsKey("nc"))
                                ? entry.getValue()
                                : Syntax.quote(entry.getValue())))
                .collect(joining(", ", SCHEME, ""));
    }
}
