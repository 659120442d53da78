package pecan.pgw;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.diameter.gx.EventTrigger;
import pecan.protocols.diameter.gx.RuleFailure;
import pecan.protocols.diameter.gx.RuleReport;
import pecan.protocols.gtpc.BearerToUpdate;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.UpdateBearerRequest;
import pecan.protocols.gtpc.UpdateBearerResponse;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Tft;
import pecan.protocols.text.Printable;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Step;
import pecan.runtime.world.Timer;

/**
 * Keeps a PDN connection's bearers in line with its policy (TS 23.203 §6.1.1.4): finds a difference, runs the procedure
 * of TS 23.401 §5.4 that removes it, and looks again. One procedure runs at a time. One that fails takes its rules out
 * of the policy, and the PCRF is told.
 */
final class BearerBinding {
    private static final Logger LOG = LoggerFactory.getLogger(BearerBinding.class);
    private static final Duration FIRST_RETRY = Duration.ofSeconds(30);
    private static final int MOST_DOUBLINGS = 6;

    private final Session session;
    private final Step<Void> started = new Step<>();
    private Step<Void> queue = started;
    private @Nullable BitRates agreedAmbr;
    private boolean due;
    /** The UE could not be told of the APN-AMBR. That is enforced all the same, and told later. */
    private boolean ambrPutOff;

    /** A change of the default bearer has gone unanswered, so the other nodes may have made it. */
    private boolean inDoubt;

    private @Nullable Timer nextAttempt;
    private int failedAttempts;

    BearerBinding(Session session) {
        this.session = session;
    }

    /** The Create Session Response, which leaves first, has the default bearer and the APN-AMBR as they now are. */
    void start() {
        agreedAmbr = session.policy().ambr();
        session.defaultBearer().agree(session.policy().defaultQos(), List.of(), List.of());
        started.succeed(null);
    }

    /** The policy may have changed. */
    void review() {
        ambrPutOff = false;
        if (!due) {
            due = true;
            inTurn(() -> {
                due = false;
                return settle(null);
            });
        }
    }

    /** The UE has been heard from. */
    void retry() {
        if (ambrPutOff) {
            review();
        }
    }

    /** Runs work that may start bearer procedures, after what was asked for before and the answer that is due now. */
    Step<Void> inTurn(Supplier<Step<Void>> work) {
        Step<Void> turn =
                queue.then(() -> session.pgw().env().pause(Duration.ZERO)).then(work);
        queue = turn.onFailure(failure -> Step.done());
        return turn.shielded();
    }

    /** Ends when no difference is left. Call it in turn. */
    Step<Void> settle(@Nullable Trigger trigger) {
        if (session.isEnding()) {
            return Step.done();
        }
        Step<Void> procedure = nextProcedure(new BearerRequests(session, trigger));
        return procedure == null
                ? session.enforce().thenDo(session.gx()::confirmRules)
                : procedure.then(() -> settle(trigger));
    }

    /** Tells the S-GW what it has agreed to already. */
    Step<UpdateBearerResponse> restate(List<BearerToUpdate> unchanged) {
        Step<UpdateBearerResponse> response = new Step<>();
        inTurn(() -> {
            response.follow(() -> session.pgw()
                    .gtp()
                    .request(session.sgw(), new UpdateBearerRequest(unchanged, null, agreedAmbr, null)));
            return response.ignoreValue();
        });
        return response;
    }

    /** The bearer cannot stay, so its rules go. */
    void giveUp(Bearer bearer) {
        List<String> names =
                session.policy().dedicated().getOrDefault(Rule.Binding.of(bearer.qos()), List.of()).stream()
                        .map(Rule::name)
                        .toList();
        names.forEach(session.policy()::remove);
        bearer.agree(bearer.qos(), List.of(), bearer.filters());
        session.enforce();
        if (!names.isEmpty()) {
            session.gx().report(RuleReport.failed(names, RuleFailure.RESOURCE_ALLOCATION_FAILURE));
        }
    }

    /** The bearers carry nothing from now on, and are deleted in turn. */
    Step<Void> lose(List<Bearer> bearers, @Nullable Trigger trigger) {
        bearers.forEach(this::giveUp);
        return inTurn(() -> Step.inTurn(
                        bearers.stream().filter(session.bearers()::contains).toList(),
                        bearer -> delete(bearer, new BearerRequests(session, trigger)))
                .then(() -> settle(null)));
    }

    private @Nullable Step<Void> nextProcedure(BearerRequests requests) {
        Policy policy = session.policy();
        if (!policy.defaultQos().equals(session.defaultBearer().qos())
                || (!ambrPutOff && (inDoubt || !Objects.equals(policy.ambr(), agreedAmbr)))) {
            return updateDefault(requests);
        }
        Map<Rule.Binding, List<Rule>> wanted = policy.dedicated();
        for (Bearer bearer : session.bearers().subList(1, session.bearers().size())) {
            List<Rule> rules = wanted.remove(Rule.Binding.of(bearer.qos()));
            Step<Void> change = rules == null ? delete(bearer, requests) : update(bearer, rules, requests);
            if (change != null) {
                return change;
            }
        }
        return wanted.entrySet().stream()
                .findFirst()
                .map(entry -> create(entry.getKey().qosFor(entry.getValue()), entry.getValue(), requests))
                .orElse(null);
    }

    /** §5.4.2.1. */
    private Step<Void> updateDefault(BearerRequests requests) {
        Bearer bearer = session.defaultBearer();
        BearerQos qos = session.policy().defaultQos();
        BitRates ambr = session.policy().ambr();
        boolean qosChanges = !qos.equals(bearer.qos());
        return requests.updateDefault(qosChanges || inDoubt ? qos : null, ambr)
                .thenDo(() -> {
                    agreedAmbr = ambr;
                    inDoubt = false;
                    failedAttempts = 0;
                    bearer.agree(qos, List.of(), List.of());
                })
                .onFailure(failure -> {
                    LOG.info("{}: its default bearer stays as it was: {}", session, failure.reason());
                    Cause cause = Rejection.causeOf(failure);
                    inDoubt |= cause.is(Cause.REMOTE_PEER_NOT_RESPONDING)
                            || (qosChanges && !cause.is(Cause.UE_REFUSES) && !cause.is(Cause.NO_RESOURCES_AVAILABLE));
                    putOffAmbr();
                    if (qosChanges && session.policy().defaultQos().equals(qos)) {
                        session.policy().setDefaults(bearer.qos(), null);
                    }
                    session.gx()
                            .report(
                                    qosChanges
                                            ? EventTrigger.DEFAULT_EPS_BEARER_QOS_MODIFICATION_FAILURE
                                            : EventTrigger.APN_AMBR_MODIFICATION_FAILURE);
                    return Step.done();
                });
    }

    /** A UE that wakes in the cell where it fell asleep is not heard of on S5, so only a timer finds it. */
    private void putOffAmbr() {
        ambrPutOff = true;
        if (nextAttempt != null) {
            nextAttempt.cancel();
        }
        Duration pause = FIRST_RETRY.multipliedBy(1L << Math.min(failedAttempts++, MOST_DOUBLINGS));
        nextAttempt = session.pgw().env().schedule(pause, this::retry);
    }

    /** §5.4.1. */
    private Step<Void> create(BearerQos qos, List<Rule> rules, BearerRequests requests) {
        Bearer bearer = new Bearer(session, qos);
        session.bearers().add(bearer);
        PacketFilters filters = new PacketFilters(bearer, rules);
        if (!filters.fit()) {
            session.forget(bearer);
            return refuse(bearer, rules, RuleFailure.FILTER_RESTRICTIONS, "their flows fit no TFT");
        }
        Tft tft = requireNonNull(filters.next());
        bearer.offer(tft.filters());
        return session.enforce()
                .then(() -> requests.create(bearer, tft, rules))
                .thenDo(() -> bearer.agree(qos, rules, tft.appliedTo(List.of())))
                .thenDo(session::enforce)
                .onFailure(failure -> {
                    session.forget(bearer);
                    return refuse(bearer, rules, RuleFailure.RESOURCE_ALLOCATION_FAILURE, failure.reason());
                });
    }

    /** §5.4.2.1 and §5.4.3. Null if the bearer is as the rules need it. */
    private @Nullable Step<Void> update(Bearer bearer, List<Rule> rules, BearerRequests requests) {
        BearerQos qos = Rule.Binding.of(bearer.qos()).qosFor(rules);
        PacketFilters filters = new PacketFilters(bearer, rules);
        if (!filters.fit() && changed(bearer, rules).isEmpty()) {
            giveUp(bearer);
            return Step.done();
        }
        if (!filters.fit()) {
            return refuse(bearer, rules, RuleFailure.FILTER_RESTRICTIONS, "their flows fit no TFT");
        }
        Tft tft = filters.next();
        if (tft == null && qos.equals(bearer.qos())) {
            bearer.agree(qos, rules, bearer.filters());
            return null;
        }
        bearer.offer(tft == null ? List.of() : tft.filters());
        return session.enforce()
                .then(() -> requests.update(bearer, qos.equals(bearer.qos()) ? null : qos, tft, rules, agreedAmbr))
                .thenDo(() ->
                        bearer.agree(qos, rules, tft == null ? bearer.filters() : tft.appliedTo(bearer.filters())))
                .thenDo(session::enforce)
                .onFailure(failure -> {
                    bearer.offer(List.of());
                    // After silence nobody knows what the bearer is like, and what only shrinks has no rule to blame.
                    if (Rejection.causeOf(failure).is(Cause.REMOTE_PEER_NOT_RESPONDING)
                            || changed(bearer, rules).isEmpty()) {
                        giveUp(bearer);
                        return Step.done();
                    }
                    return refuse(bearer, rules, RuleFailure.RESOURCE_ALLOCATION_FAILURE, failure.reason());
                });
    }

    /** §5.4.4.1. */
    private Step<Void> delete(Bearer bearer, BearerRequests requests) {
        return session.enforce().then(() -> requests.delete(bearer)).thenDo(() -> session.forget(bearer));
    }

    /** TS 29.212 §4.5.12: a new rule is dropped, and a changed one stays as it was. */
    private Step<Void> refuse(Bearer bearer, List<Rule> rules, RuleFailure code, String reason) {
        for (Rule rule : changed(bearer, rules)) {
            Rule current = session.policy().rule(rule.name());
            if (current == null || !current.needsSameBearerAs(rule) || session.isEnding()) {
                continue;
            }
            LOG.info("{}: rule {} failed: {}", session, Printable.of(rule.name()), reason);
            Optional<Rule> old = bearer.rules().stream()
                    .filter(agreed -> agreed.name().equals(rule.name()))
                    .findFirst();
            old.ifPresentOrElse(session.policy()::put, () -> session.policy().remove(rule.name()));
            RuleReport.Status status = old.isPresent() ? RuleReport.Status.ACTIVE : RuleReport.Status.INACTIVE;
            session.gx().report(new RuleReport(List.of(rule.name()), status, code));
        }
        return Step.done();
    }

    private static List<Rule> changed(Bearer bearer, List<Rule> rules) {
        return rules.stream()
                .filter(rule -> bearer.rules().stream().noneMatch(rule::needsSameBearerAs))
                .toList();
    }
}
