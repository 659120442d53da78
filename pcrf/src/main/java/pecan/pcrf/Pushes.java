package pecan.pcrf;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.gx.Decision;
import pecan.protocols.diameter.gx.ReAuthAnswer;
import pecan.protocols.diameter.gx.ReAuthRequest;
import pecan.protocols.diameter.gx.ReleaseCause;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.diameter.DiameterSession;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** Brings sessions up to date by Re-Auth-Request, TS 29.212 §4.5.2.0, one request at a time for each. */
final class Pushes {
    private static final Logger LOG = LoggerFactory.getLogger(Pushes.class);

    private final Environment env;
    private final DiameterNode diameter;
    private final Sessions sessions;
    private final Duration retry;
    private final Map<Session, Step<Void>> underWay = new HashMap<>();
    private final Set<Session> overdue = new LinkedHashSet<>();

    Pushes(Environment env, DiameterNode diameter, Sessions sessions, Duration retry) {
        this.env = env;
        this.diameter = diameter;
        this.sessions = sessions;
        this.retry = retry;
    }

    /** Ends once the P-GW has what the session should. If it cannot be reached the step fails, but the attempts go on. */
    Step<Void> update(Session session) {
        return inTurn(session, () -> {
            Decision decision = sessions.decide(session);
            return decision.equals(Decision.NONE) ? Step.done() : push(session, decision);
        });
    }

    /** Each goes ahead whatever becomes of the others. */
    Step<Void> update(List<Session> all) {
        List<Step<Void>> updates = all.stream().map(this::update).toList();
        return Step.inTurn(updates, update -> update);
    }

    /** §4.5.9: the P-GW answers, takes the connection down, and then ends the session itself. */
    Step<Void> end(Session session) {
        return inTurn(
                session,
                () -> send(session, ReAuthRequest.ending(ReleaseCause.UNSPECIFIED_REASON))
                        .thenDo(answer -> {
                            if (sessions.isOpen(session) && !answer.result().isSuccess()) {
                                throw new Failure(session + ": the P-GW answered " + answer.result());
                            }
                        }));
    }

    /** Forgets a session that its P-GW no longer has. Its grant goes back to the subscriber's other sessions. */
    void drop(Session session) {
        sessions.remove(session);
        update(sessions.beside(session));
    }

    /** Also waits for an answer that is being prepared, which the request must not overtake. */
    private Step<Void> inTurn(Session session, Supplier<Step<Void>> exchange) {
        if (!sessions.isOpen(session)) {
            return Step.done();
        }
        Step<?> ahead = underWay.containsKey(session)
                ? underWay.get(session)
                : session.requests().latestAnswer();
        Step<Void> turn = new Step<>();
        if (ahead.hasEnded()) {
            underWay.put(session, turn);
            turn.always(() -> underWay.remove(session)).follow(exchange);
        } else {
            ahead.always(() -> env.execute(() -> turn.follow(() -> inTurn(session, exchange))));
        }
        return turn.shielded();
    }

    private Step<Void> push(Session session, Decision decision) {
        return send(session, ReAuthRequest.of(decision))
                .onFailure(failure -> Step.failed(later(session, decision, failure.reason())))
                .then(answer -> {
                    Result result = answer.result();
                    if (!sessions.isOpen(session)) {
                        return Step.done();
                    }
                    if (result.isSuccess()
                            || result.equals(Result.PCC_RULE_EVENT)
                            || result.equals(Result.PCC_BEARER_EVENT)) {
                        // The location that came with it may call for another profile.
                        session.take(answer.location(), answer.reports());
                        session.delivered(decision);
                        sessions.changed(session);
                        Decision more =
                                session.requests().latestAnswer().hasEnded() ? sessions.decide(session) : Decision.NONE;
                        return more.equals(Decision.NONE) ? Step.done() : push(session, more);
                    }
                    String reason = "the P-GW answered " + result;
                    throw result.isPermanentFailure()
                            ? refused(session, decision, reason)
                            : later(session, decision, reason);
                });
    }

    private Step<ReAuthAnswer> send(Session session, ReAuthRequest request) {
        return diameter.request(request, new DiameterSession(session.id(), session.gateway()))
                .map(answer -> {
                    if (answer.result().equals(Result.UNKNOWN_SESSION_ID)) {
                        LOG.info("{}: the P-GW no longer has the session", session);
                        drop(session);
                    }
                    return answer;
                });
    }

    private Failure refused(Session session, Decision decision, String reason) {
        LOG.warn("{}: a change of policy is refused: {}", session, reason);
        session.doubt(decision);
        session.rules().refused(decision, reason);
        sessions.changed(session);
        return new Failure(session + ": " + reason);
    }

    private Failure later(Session session, Decision decision, String reason) {
        LOG.debug("{}: a change of policy has to wait: {}", session, reason);
        session.doubt(decision);
        if (overdue.isEmpty()) {
            env.schedule(retry, () -> {
                List<Session> due = List.copyOf(overdue);
                overdue.clear();
                update(due);
            });
        }
        overdue.add(session);
        return new Failure(session + ": the P-GW does not have the change yet, and the PCRF keeps trying: " + reason);
    }
}
