package pecan.hss;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.s6a.AuthenticationInformationAnswer;
import pecan.protocols.diameter.s6a.AuthenticationInformationRequest;
import pecan.protocols.diameter.s6a.Resynchronisation;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Aka;
import pecan.protocols.security.AuthVector;
import pecan.protocols.security.Sqn;
import pecan.runtime.diameter.Refusal;
import pecan.runtime.step.Step;
import pecan.runtime.store.GroupCommit;
import pecan.runtime.subscriber.Subscriber;
import pecan.runtime.world.Environment;

/** Authentication Information, TS 29.272 §5.2.3.1. A sequence number is on the disk before its vector leaves. */
final class Authentication {
    private static final Logger LOG = LoggerFactory.getLogger(Authentication.class);
    private static final int RAND_LENGTH = 16;

    private final Environment env;
    private final SubscriberStore store;
    private final GroupCommit commits;

    Authentication(Environment env, SubscriberStore store, GroupCommit commits) {
        this.commits = commits;
        this.env = env;
        this.store = store;
    }

    Step<AuthenticationInformationAnswer> vectors(AuthenticationInformationRequest request) {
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
        Resynchronisation resynchronisation = request.requested().resynchronisation();
        Sqn sqn = resynchronisation == null ? subscriber.sqn() : cardsSqn(subscriber, resynchronisation);
        List<AuthVector> vectors = new ArrayList<>();
        for (Octets rand : challenges) {
            sqn = sqn.next();
            vectors.add(Aka.vector(subscriber.credentials(), sqn, subscriber.amf(), rand, request.visitedPlmn()));
        }
        store.setSqn(subscriber.imsi(), sqn);
        return new AuthenticationInformationAnswer(Result.SUCCESS, vectors);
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
