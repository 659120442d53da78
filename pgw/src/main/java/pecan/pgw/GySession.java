package pecan.pgw;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.credit.RequestType;
import pecan.protocols.diameter.credit.TerminationCause;
import pecan.protocols.diameter.gx.EventTrigger;
import pecan.protocols.diameter.gy.CreditAnswer;
import pecan.protocols.diameter.gy.CreditReAuthAnswer;
import pecan.protocols.diameter.gy.CreditRequest;
import pecan.protocols.diameter.gy.FailureHandling;
import pecan.protocols.diameter.gy.PsInformation;
import pecan.protocols.diameter.gy.ReportingReason;
import pecan.protocols.diameter.gy.ServiceRequest;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.diameter.DiameterSession;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Step;
import pecan.runtime.world.Timer;
import pecan.userplane.charging.Usage;

/**
 * One PDN connection's credit-control session with the OCS, RFC 4006 §5 and TS 32.251 §5.3. One request is out at a
 * time. It is repeated until it is answered, so usage outlasts an outage and is charged once.
 */
final class GySession {
    private static final Logger LOG = LoggerFactory.getLogger(GySession.class);

    private final Session session;
    private final OnlineCharging ocs;
    private final DiameterSession gy;
    private final Map<RatingGroup, Quota> quotas = new LinkedHashMap<>();
    private Step<Void> exchange = Step.done();
    private boolean continuesWithoutOcs;
    private boolean inOutage;
    private boolean known;
    private boolean outOfCredit;
    private boolean closed;
    private int number;

    GySession(Session session) {
        this.session = session;
        ocs = session.pgw().onlineCharging();
        gy = ocs.add(this);
        continuesWithoutOcs = ocs.continuesWithoutOcs();
    }

    /** Ends once the new ones among these groups have their answer. Fails if the connection may not go on. */
    Step<Void> cover(Set<RatingGroup> groups) {
        groups.forEach(group -> quotas.computeIfAbsent(group, _ -> new Quota(session, group, this::update)));
        quotas.forEach((group, quota) -> quota.setNeeded(groups.contains(group)));
        if (inOutage) {
            releaseAll();
        }
        return update();
    }

    void count(RatingGroup group, Usage usage) {
        requireNonNull(quotas.get(group)).count(usage);
    }

    int ratingGroups() {
        return quotas.size();
    }

    long unreportedBytes() {
        return quotas.values().stream().mapToLong(Quota::unreportedBytes).sum();
    }

    /** Where HTTP without credit is sent. */
    @Nullable
    String portal() {
        return quotas.values().stream()
                .map(Quota::portal)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** RFC 4006 §5.5, as after a top-up. */
    CreditReAuthAnswer reauthorise(@Nullable RatingGroup only) {
        if (closed) {
            return new CreditReAuthAnswer(Result.UNKNOWN_SESSION_ID);
        }
        session.pgw()
                .env()
                .execute(() -> quotas.forEach((group, quota) -> {
                    if (only == null || only.equals(group)) {
                        quota.reportFor(ReportingReason.FORCED_REAUTHORISATION);
                    }
                }));
        return new CreditReAuthAnswer(Result.LIMITED_SUCCESS);
    }

    /** All usage must have been counted. The last of it goes into the termination request. */
    void close() {
        closed = true;
        quotas.values().forEach(Quota::stop);
        exchange.always(() -> {
            List<ServiceRequest> last =
                    quotas.values().stream().map(Quota::lastReport).toList();
            Step<?> ended = known ? ocs.deliver(request(RequestType.TERMINATION, last), gy) : Step.done();
            ended.always(() -> ocs.remove(gy));
        });
    }

    /** Sends what is due, or has it wait for the answer that is out. */
    private Step<Void> update() {
        if (!exchange.hasEnded() || session.isEnding()) {
            return Step.done();
        }
        if (isOutOfCredit()) {
            return end(Cause.UE_NOT_AUTHORISED_BY_OCS, "it has no credit; \"epc account top-up\" adds some");
        }
        if (quotas.values().stream().noneMatch(Quota::isDue)) {
            return Step.done();
        }
        Step<Void> outcome = new Step<>();
        Step<Void> mine = new Step<>();
        exchange = mine;
        session.collectUsage().then(() -> send(outcome)).always(() -> {
            mine.succeed(null);
            update().whenEnded(outcome::succeed, outcome::fail);
        });
        return outcome;
    }

    /** The outcome ends early if the OCS refuses, or is silent for too long. */
    private Step<Void> send(Step<Void> outcome) {
        if (closed) {
            return Step.done();
        }
        if (!known && !ocs.isReachable() && !continuesWithoutOcs) {
            outcome.follow(this::outage);
            return Step.done();
        }
        List<ServiceRequest> services = quotas.values().stream()
                .filter(Quota::isDue)
                .map(Quota::request)
                .toList();
        RequestType type = known ? RequestType.UPDATE : RequestType.INITIAL;
        known = true;
        // Tx, RFC 4006 §13.
        Timer tx = session.pgw()
                .env()
                .schedule(ocs.isReachable() ? ocs.patience() : Duration.ZERO, () -> outcome.follow(this::outage));
        return ocs.deliver(request(type, services), gy).always(tx::cancel).thenDo(answer -> {
            inOutage = false;
            known = type == RequestType.UPDATE || answer.result().isSuccess() || unreportedBytes() > 0;
            if (answer.failureHandling() != null) {
                continuesWithoutOcs = answer.failureHandling() == FailureHandling.CONTINUE;
            }
            if (answer.result().isSuccess() || answer.result().equals(Result.CREDIT_LIMIT_REACHED)) {
                take(services, answer);
            } else if (answer.result().equals(Result.CREDIT_CONTROL_NOT_APPLICABLE)) {
                quotas.values().forEach(Quota::release);
            } else {
                Step<Void> ended = end(Cause.UE_NOT_AUTHORISED_BY_OCS, "the OCS answered " + answer.result());
                outcome.follow(() -> ended);
            }
        });
    }

    private void take(List<ServiceRequest> asked, CreditAnswer answer) {
        if (closed) {
            return;
        }
        for (ServiceRequest service : asked) {
            requireNonNull(quotas.get(service.ratingGroup()))
                    .take(answer.services().stream()
                            .filter(grant -> grant.ratingGroup().equals(service.ratingGroup()))
                            .findFirst()
                            .orElse(null));
        }
        boolean lacking = quotas.values().stream().anyMatch(Quota::isSpent);
        if (lacking != outOfCredit) {
            outOfCredit = lacking;
            session.gx().happened(lacking ? EventTrigger.OUT_OF_CREDIT : EventTrigger.REALLOCATION_OF_CREDIT);
        }
    }

    /** A connection that is charged online as a whole ends when none of its groups has credit or a redirect. */
    private boolean isOutOfCredit() {
        return session.policy().isOnline()
                && portal() == null
                && session.policy().onlineGroups().stream()
                        .map(quotas::get)
                        .allMatch(quota -> quota != null && quota.isSpent());
    }

    private Step<Void> outage() {
        if (!continuesWithoutOcs) {
            return end(
                    Cause.NO_RESOURCES_AVAILABLE,
                    "the OCS is out of reach; charging.ocs-down decides what happens then");
        }
        LOG.debug("{}: goes on without the OCS", session);
        inOutage = true;
        releaseAll();
        return Step.done();
    }

    private void releaseAll() {
        quotas.values().stream().filter(quota -> !quota.isSpent()).forEach(Quota::release);
    }

    private Step<Void> end(Cause cause, String reason) {
        if (!session.isEnding()) {
            session.end(reason);
        }
        return Step.failed(new Rejection(cause, reason));
    }

    private CreditRequest request(RequestType type, List<ServiceRequest> services) {
        PsInformation connection = new PsInformation(
                session.network().apn(),
                session.address(),
                session.defaultBearer().meter().chargingId(),
                session.pgw().address(),
                session.location());
        return new CreditRequest(
                type,
                number++,
                session.imsi(),
                session.msisdn(),
                connection,
                type == RequestType.TERMINATION ? TerminationCause.LOGOUT : null,
                services);
    }

    String id() {
        return gy.id();
    }
}
