package pecan.hss;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.cx.Challenge;
import pecan.protocols.diameter.cx.MultimediaAuthAnswer;
import pecan.protocols.diameter.cx.MultimediaAuthRequest;
import pecan.protocols.diameter.cx.MultimediaAuthRequest.Scheme;
import pecan.protocols.diameter.s6a.AuthenticationInformationAnswer;
import pecan.protocols.diameter.s6a.AuthenticationInformationRequest;
import pecan.protocols.diameter.s6a.Resynchronisation;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Aka;
import pecan.protocols.security.AuthVector;
import pecan.protocols.security.Quintet;
import pecan.protocols.security.Sqn;
import pecan.runtime.config.Password;
import pecan.runtime.diameter.Refusal;
import pecan.runtime.step.Step;
import pecan.runtime.store.GroupCommit;
import pecan.runtime.subscriber.Subscriber;
import pecan.runtime.world.Environment;

/**
 * Vectors for an MME (TS 29.272 §5.2.3.1) and challenges for an S-CSCF (TS 29.228 §6.3.1). A sequence number is on the
 * disk before its vector leaves.
 */
final class Authentication {
    private static final Logger LOG = LoggerFactory.getLogger(Authentication.class);
    private static final int RAND_LENGTH = 16;

    private final Environment env;
    private final SubscriberStore store;
    private final GroupCommit commits;
    private final ImsIdentities identities;

    Authentication(Environment env, SubscriberStore store, GroupCommit commits, ImsIdentities identities) {
        this.identities = identities;
        this.commits = commits;
        this.env = env;
        this.store = store;
    }

    Step<AuthenticationInformationAnswer> vectors(AuthenticationInformationRequest request) {
        LOG.debug("IMSI {}: an MME in {} asks for vectors", request.imsi(), request.visitedPlmn());
        List<Octets> challenges = Stream.generate(() -> Octets.random(env.random(), RAND_LENGTH))
                .limit(request.requested().count())
                .toList();
        return commits.submit(() -> issue(request, challenges));
    }

    private AuthenticationInformationAnswer issue(AuthenticationInformationRequest request, List<Octets> challenges) {
        Subscriber subscriber = Hss.known(store, request.imsi());
        if (challenges.isEmpty()) {
            throw new Refusal(
                    Result.AUTHENTICATION_DATA_UNAVAILABLE,
                    "IMSI " + request.imsi() + ": only E-UTRAN vectors are on offer");
        }
        List<AuthVector> vectors = spend(
                subscriber,
                request.requested().resynchronisation(),
                challenges,
                (sqn, rand) ->
                        Aka.vector(subscriber.credentials(), sqn, subscriber.amf(), rand, request.visitedPlmn()));
        return new AuthenticationInformationAnswer(Result.SUCCESS, vectors);
    }

    Step<MultimediaAuthAnswer> challenge(MultimediaAuthRequest request) {
        Octets rand = Octets.random(env.random(), RAND_LENGTH);
        return commits.submit(() -> new MultimediaAuthAnswer(Result.SUCCESS, choose(request, rand)));
    }

    private Challenge choose(MultimediaAuthRequest request, Octets rand) {
        Subscriber subscriber = identities.owner(request.user(), request.publicIdentity());
        Password password = subscriber.sipPassword();
        Scheme scheme =
                request.scheme() != Scheme.UNKNOWN ? request.scheme() : password != null ? Scheme.DIGEST : Scheme.AKA;
        if (scheme == Scheme.AKA) {
            return aka(subscriber, request.resynchronisation(), rand);
        }
        if (scheme == Scheme.DIGEST && password != null) {
            return Challenge.Digest.of(request.user(), identities.domain(subscriber.imsi()), password.text());
        }
        throw new Refusal(
                Result.ERROR_AUTH_SCHEME_NOT_SUPPORTED,
                "IMSI " + subscriber.imsi()
                        + (scheme == Scheme.DIGEST
                                ? " has no SIP password; \"epc subscribers set --sip-password\" gives it one"
                                : ": only IMS AKA and SIP Digest are on offer"));
    }

    private Challenge aka(Subscriber subscriber, @Nullable Octets refused, Octets rand) {
        Resynchronisation resynchronisation = refused == null
                ? null
                : new Resynchronisation(refused.slice(0, RAND_LENGTH), refused.slice(RAND_LENGTH, refused.length()));
        Quintet vector = spend(
                        subscriber,
                        resynchronisation,
                        List.of(rand),
                        (sqn, each) -> Aka.imsVector(subscriber.credentials(), sqn, subscriber.amf(), each))
                .getFirst();
        return new Challenge.Aka(vector.rand(), vector.autn(), vector.xres(), vector.ck(), vector.ik());
    }

    /** Makes a vector of each RAND and the next sequence number. */
    private <V> List<V> spend(
            Subscriber subscriber,
            @Nullable Resynchronisation resynchronisation,
            List<Octets> rands,
            BiFunction<Sqn, Octets, V> vector) {
        Sqn sqn = resynchronisation == null ? subscriber.sqn() : cardsSqn(subscriber, resynchronisation);
        List<V> vectors = new ArrayList<>();
        for (Octets rand : rands) {
            sqn = sqn.next();
            vectors.add(vector.apply(sqn, rand));
        }
        store.setSqn(subscriber.imsi(), sqn);
        return vectors;
    }

    /** TS 33.102 §6.3.5. */
    private static Sqn cardsSqn(Subscriber subscriber, Resynchronisation info) {
        Sqn card = Aka.resynchronise(subscriber.credentials(), info.rand(), info.auts())
                .orElseThrow(() -> new Refusal(
                        Result.AUTHENTICATION_DATA_UNAVAILABLE,
                        "IMSI " + subscriber.imsi() + ": its AUTS does not verify"));
        // A replayed AUTS must not wind the counter back while the card would accept the next number.
        if (subscriber.sqn().next().isFreshAfter(card)) {
            return subscriber.sqn();
        }
        LOG.info("IMSI {}: SQN re-synchronised from {} to the card's {}", subscriber.imsi(), subscriber.sqn(), card);
        return card;
    }
}
