package pecan.runtime.diameter;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Result;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** Requests that must reach their server: each is sent again every Tc, in their order, until it is answered. */
final class Deliveries {
    private static final Logger LOG = LoggerFactory.getLogger(Deliveries.class);
    private static final int MOST_WAITING = 100_000;

    /** These say that no server has acted on the request. */
    private static final Set<Result> NOT_TAKEN =
            Set.of(Result.UNABLE_TO_DELIVER, Result.TOO_BUSY, Result.LOOP_DETECTED);

    private final Environment env;
    private final LocalPeer local;
    private final Function<Application, @Nullable Connection> servers;
    private final List<Delivery<?>> waiting = new ArrayList<>();
    private boolean roundIsDue;

    /** One request. Its repeats have the T flag and the same End-to-End Identifier (RFC 6733 §3). */
    final class Delivery<A extends DiameterAnswer> {
        private final DiameterRequest<A> request;
        private final String sessionId;
        private final BooleanSupplier stillWanted;
        private final int endToEnd = local.nextEndToEnd();
        private final Step<A> answer = new Step<>();
        private final Step<Void> tried = new Step<>();
        private boolean sent;

        private Delivery(DiameterRequest<A> request, String sessionId, BooleanSupplier stillWanted) {
            this.request = request;
            this.sessionId = sessionId;
            this.stillWanted = stillWanted;
        }

        Step<A> answer() {
            return answer.shielded();
        }

        Step<Void> firstAttempt() {
            return tried.shielded();
        }

        private void attempt() {
            Connection server = servers.apply(request.application());
            if (server == null) {
                putOff("there is no Diameter connection");
                return;
            }
            boolean again = sent;
            sent = true;
            server.request(request, local.envelope(sessionId, null, server.peerRealm()), endToEnd, again)
                    .whenEnded(this::answered, failure -> putOff(failure.reason()));
        }

        private void answered(A reply) {
            if (NOT_TAKEN.contains(reply.result())) {
                putOff("the answer is " + reply.result());
            } else {
                answer.succeed(reply);
                tried.succeed(null);
            }
        }

        private void putOff(String reason) {
            if (waiting.size() < MOST_WAITING) {
                waiting.add(this);
                planRound();
            } else {
                LOG.warn("a request of session {} never reaches its server: {}", sessionId, reason);
                answer.fail(new Failure(reason));
            }
            tried.succeed(null);
        }

        private void repeat() {
            if (stillWanted.getAsBoolean()) {
                attempt();
            } else {
                answer.fail(new Failure("no answer came while the request was wanted"));
            }
        }
    }

    Deliveries(Environment env, LocalPeer local, Function<Application, @Nullable Connection> servers) {
        this.env = env;
        this.local = local;
        this.servers = servers;
    }

    <A extends DiameterAnswer> Delivery<A> start(
            DiameterRequest<A> request, String sessionId, BooleanSupplier stillWanted) {
        Delivery<A> delivery = new Delivery<>(request, sessionId, stillWanted);
        delivery.attempt();
        return delivery;
    }

    private void planRound() {
        if (!roundIsDue) {
            roundIsDue = true;
            env.schedule(local.config().reconnect(), this::round);
        }
    }

    private void round() {
        roundIsDue = false;
        List<Delivery<?>> due = List.copyOf(waiting);
        waiting.clear();
        due.forEach(Delivery::repeat);
    }
}
