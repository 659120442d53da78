package pecan.ims;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.cx.Challenge;
import pecan.protocols.diameter.cx.MultimediaAuthRequest.Scheme;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Key;
import pecan.protocols.sip.Digest;
import pecan.protocols.sip.SipRequest;
import pecan.protocols.sip.SipUri;
import pecan.protocols.sip.Status;
import pecan.runtime.sip.ServerTransaction;
import pecan.runtime.sip.SipEndpoint;
import pecan.runtime.sip.SipRefusal;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Expiring;

/** Challenges a REGISTER and checks the answer: IMS AKA (TS 33.203 §6.1) without IPsec, or SIP Digest (Annex N). */
final class Gatekeeper {
    private static final int MOST_CHALLENGES = 100_000;
    private static final int NONCE_LENGTH = 16;
    private static final int AUTS_LENGTH = 14;

    private record Pending(String user, String identity, String nonce, Challenge challenge) {}

    private final Environment env;
    private final Home home;
    private final Expiring<Endpoint, Pending> pending;

    Gatekeeper(Environment env, Home home) {
        this.env = env;
        this.home = home;
        pending = new Expiring<>(env, MOST_CHALLENGES);
    }

    /** Gives the private identity that the request has proved, or nothing once it has been answered with a challenge. */
    Step<Optional<String>> check(ServerTransaction register, String identity, boolean leaving) {
        String header = register.request().headers().first("Authorization");
        Digest given = header == null ? new Digest(Map.of()) : Digest.parse(header);
        String user = given.get("username").isEmpty() ? SipUri.parse(identity).user() : given.get("username");
        Pending asked = pending.get(register.peer());
        // A challenge is good for one answer.
        pending.remove(register.peer());
        if (asked == null
                || !asked.identity().equals(identity)
                || !asked.nonce().equals(given.get("nonce"))) {
            Scheme scheme = given.get("algorithm").equalsIgnoreCase(Digest.AKA) ? Scheme.AKA : Scheme.UNKNOWN;
            return home.authorise(user, identity, leaving)
                    .then(() -> challenge(register, user, identity, scheme, null));
        }
        if (asked.challenge() instanceof Challenge.Aka aka
                && given.octets("auts").length() == AUTS_LENGTH) {
            return challenge(register, user, identity, Scheme.AKA, aka.rand().concat(given.octets("auts")));
        }
        return secret(asked, user).map(secret -> {
            if (!given.proves(secret, SipRequest.REGISTER)) {
                throw new SipRefusal(Status.FORBIDDEN, "its answer to the challenge is wrong");
            }
            return Optional.of(user);
        });
    }

    /** A softphone names itself only in its answer, and the digest's secret depends on how it does. */
    private Step<Key> secret(Pending asked, String user) {
        return switch (asked.challenge()) {
            case Challenge.Aka aka ->
                Step.of(Digest.secret(user, home.domain(), aka.xres().octets()));
            case Challenge.Digest digest when user.equals(asked.user()) -> Step.of(digest.ha1());
            case Challenge.Digest _ ->
                home.challenge(user, asked.identity(), Scheme.DIGEST, null)
                        .then(again -> secret(new Pending(user, asked.identity(), asked.nonce(), again), user));
        };
    }

    private Step<Optional<String>> challenge(
            ServerTransaction register,
            String user,
            String identity,
            Scheme scheme,
            @Nullable Octets resynchronisation) {
        return home.challenge(user, identity, scheme, resynchronisation).map(challenge -> {
            Digest question = switch (challenge) {
                case Challenge.Aka aka ->
                    Digest.challenge(home.domain(), aka.rand().concat(aka.autn()), Digest.AKA);
                case Challenge.Digest digest ->
                    Digest.challenge(digest.realm(), Octets.random(env.random(), NONCE_LENGTH), Digest.MD5);
            };
            pending.put(
                    register.peer(),
                    new Pending(user, identity, question.get("nonce"), challenge),
                    SipEndpoint.PATIENCE.multipliedBy(2));
            register.respond(register.response(Status.UNAUTHORIZED).plus("WWW-Authenticate", question));
            return Optional.empty();
        });
    }
}
