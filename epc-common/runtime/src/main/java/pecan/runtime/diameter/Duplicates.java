package pecan.runtime.diameter;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.Routing;
import pecan.protocols.octets.Octets;
import pecan.runtime.admin.Metrics;
import pecan.runtime.config.DiameterConfig;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Expiring;

/** Gives a request that comes again, by whatever path, the answer that it had the first time (RFC 6733 §3, appendix C). */
final class Duplicates {
    private static final int MOST_KEPT = 32_768;

    /** A peer can make an answer long, by what that must echo. Few such are kept. */
    private static final int LONG = 4096;

    private static final int MOST_LONG_KEPT = 64;

    private record Key(String originHost, int endToEnd, int command, int session) {}

    private final Duration memory;
    private final Map<Key, Step<DiameterPdu>> underWay = new HashMap<>();
    private final Expiring<Key, Octets> answered;
    private final Expiring<Key, Octets> answeredAtLength;
    private long count;

    Duplicates(Environment env, DiameterConfig config) {
        // Long enough for a sender to wait in vain at several peers.
        memory = config.timeout().multipliedBy(6);
        answered = new Expiring<>(env, MOST_KEPT);
        answeredAtLength = new Expiring<>(env, MOST_LONG_KEPT);
    }

    /** A request that is refused without an answer of its application's is tried again. */
    Step<DiameterPdu> once(DiameterPdu request, Envelope envelope, Supplier<Step<DiameterPdu>> serve) {
        Key key = new Key(
                envelope.originHost(), request.endToEnd(), request.command(), Objects.hashCode(envelope.sessionId()));
        Octets kept = answered.get(key);
        Octets old = kept != null ? kept : answeredAtLength.get(key);
        Step<DiameterPdu> first = old != null ? Step.of(DiameterPdu.decode(old)) : underWay.get(key);
        if (first != null) {
            count++;
            return first.map(answer -> Routing.answerAgain(answer, request));
        }
        Step<DiameterPdu> answer = Step.start(serve);
        underWay.put(key, answer);
        return answer.always(() -> {
            underWay.remove(key);
            if (answer.hasSucceeded() && !answer.result().isError()) {
                Octets encoded = answer.result().encode();
                (encoded.length() > LONG ? answeredAtLength : answered).put(key, encoded, memory);
            }
        });
    }

    void report(Metrics metrics) {
        metrics.counter("diameter_duplicates", "Requests that came again, and got their first answer", count);
    }
}
