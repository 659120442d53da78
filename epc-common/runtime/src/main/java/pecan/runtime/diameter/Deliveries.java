package pecan.runtime.diameter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterRequest;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** Requests that must reach their server: each is sent again every Tc, in their order, until it is answered. */
final class Deliveries {
    private static final Logger LOG = LoggerFactory.getLogger(Deliveries.class);
    private static final int MOST_WAITING = 100_000;

    private final Environment env;
    private final LocalPeer local;
    private final DiameterNode node;
    private final List<Delivery<?>> waiting = new ArrayList<>();
    private boolean roundIsDue;

    /** One request. Its repeats have the T flag and the same End-to-End Identifier (RFC 6733 §3). */
    final class Delivery<A extends DiameterAnswer> {
        private final DiameterRequest<A> request;
        private final DiameterSession session;
        private final BooleanSupplier stillWanted;
        private final int endToEnd = local.nextEndToEnd();
        private final Step<A> answer = new Step<>();
        private final Step<Void> tried = new Step<>();
        private boolean sent;

        private Delivery(DiameterRequest<A> request, DiameterSession session, BooleanSupplier stillWanted) {
            this.request = request;
            this.session = session;
            this.stillWanted = stillWanted;
        }

        Step<A> answer() {
            return answer.shielded();
        }

        Step<Void> firstAttempt() {
            return tried.shielded();
        }

        private void attempt() {
            boolean again = sent;
            sent |= node.hasServer(request.application()) || session.realm() != null;
            node.send(request, session, endToEnd, again).whenEnded(this::answered, failure -> putOff(failure.reason()));
        }

        private void answered(A reply) {
            if (reply.result().isUndelivered()) {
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
                LOG.warn("a request of session {} never reaches its server: {}", session.id(), reason);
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

    Deliveries(Environment env, LocalPeer local, DiameterNode node) {
        this.env = env;
        this.local = local;
        this.node = node;
    }

    <A extends DiameterAnswer> Delivery<A> start(
            DiameterRequest<A> request, DiameterSession session, BooleanSupplier stillWanted) {
        Delivery<A> delivery = new Delivery<>(request, session, stillWanted);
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
