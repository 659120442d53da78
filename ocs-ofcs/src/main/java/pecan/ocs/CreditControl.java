package pecan.ocs;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.credit.RequestType;
import pecan.protocols.diameter.gy.CreditAnswer;
import pecan.protocols.diameter.gy.CreditRequest;
import pecan.protocols.diameter.gy.ServiceGrant;
import pecan.protocols.diameter.gy.ServiceRequest;
import pecan.protocols.diameter.gy.UsedUnits;
import pecan.protocols.identity.Imsi;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.config.Money;
import pecan.runtime.config.OcsOfcsConfig;
import pecan.runtime.store.Database;

/**
 * Session charging with unit reservation, TS 32.299 §6.3.5. Each method runs within a transaction, off the node's
 * thread. Those that free credit give the sessions that are waiting for it.
 */
final class CreditControl {
    /** For so long after a session's last request, a repeat is known as one. */
    private static final Duration MEMORY = Duration.ofDays(7);

    /** Takes a report, and grants nothing. */
    private static final CreditAnswer RECEIPT = new CreditAnswer(Result.SUCCESS, null, List.of());

    record Outcome(CreditAnswer answer, List<OcsApi.Session> toReauthorise) {
        Outcome(CreditAnswer answer) {
            this(answer, List.of());
        }
    }

    private final OcsOfcsConfig config;
    private final AccountTable accounts;
    private final SessionTable sessions;
    private final Rating rating;

    CreditControl(Database database, OcsOfcsConfig config) {
        this.config = config;
        accounts = new AccountTable(database);
        sessions = new SessionTable(database);
        rating = new Rating(config);
    }

    Outcome serve(CreditRequest request, String id, String gateway, Instant now) {
        SessionTable.Known known = sessions.find(id);
        Imsi imsi = known == null ? request.imsi() : known.session().imsi();
        if (imsi == null && request.type() != RequestType.INITIAL) {
            return new Outcome(CreditAnswer.failed(Result.UNKNOWN_SESSION_ID));
        }
        if (imsi == null || !hasOrGetsAccount(imsi)) {
            return new Outcome(CreditAnswer.failed(Result.USER_UNKNOWN));
        }
        OcsApi.Session session = new OcsApi.Session(id, gateway, imsi);
        long number = Integer.toUnsignedLong(request.number());
        if (known == null || number > known.number()) {
            return advance(session, known, request, now);
        }
        if (number == known.number()) {
            return new Outcome(repeat(known, request, now));
        }
        if (sessions.arrivesLate(id, number)) {
            debit(session, request, now);
        }
        return new Outcome(RECEIPT);
    }

    /** Ends the sessions that have been silent for Tcc. */
    List<OcsApi.Session> sweep(Instant now) {
        sessions.forgetEnded(now.minus(MEMORY).minus(config.sessionTimeout()).toEpochMilli());
        accounts.forgetRuns(now.minus(MEMORY).toEpochMilli());
        return expire(sessions.silentSince(now.minus(config.sessionTimeout()).toEpochMilli()));
    }

    /** A gateway that has restarted has lost its sessions. One that has not may have missed a top-up. */
    List<OcsApi.Session> gatewayConnected(String gateway, int stateId) {
        List<OcsApi.Session> held = sessions.openAt(gateway);
        return sessions.hasRestarted(gateway, stateId)
                ? expire(held)
                : held.stream().filter(this::couldHaveMore).toList();
    }

    List<OcsApi.Session> expire(List<OcsApi.Session> lost) {
        lost.forEach(session -> sessions.expire(session.id()));
        return lost.stream()
                .map(OcsApi.Session::imsi)
                .distinct()
                .flatMap(imsi -> sessions.openOf(imsi).stream())
                .filter(this::couldHaveMore)
                .toList();
    }

    /** The account's sessions that have a final or a refused grant. */
    List<OcsApi.Session> starved(Imsi imsi) {
        return sessions.openOf(imsi).stream()
                .filter(session -> sessions.quotas(session.id()).stream().anyMatch(Quota::starved))
                .toList();
    }

    /** The newest request of a session: debit, release, and reserve anew. */
    private Outcome advance(
            OcsApi.Session session, SessionTable.@Nullable Known known, CreditRequest request, Instant now) {
        boolean wasOver = known != null && known.state() == SessionTable.State.TERMINATED;
        boolean ends = wasOver || request.type() == RequestType.TERMINATION;
        debit(session, request, now);
        Map<RatingGroup, Quota> quotas = new LinkedHashMap<>();
        CreditAnswer answer = ends ? RECEIPT : reserve(session, request, quotas);
        if (wasOver && request.type() != RequestType.TERMINATION) {
            answer = CreditAnswer.failed(Result.UNKNOWN_SESSION_ID);
        }
        long number = Integer.toUnsignedLong(request.number());
        sessions.save(
                session,
                ends ? SessionTable.State.TERMINATED : SessionTable.State.OPEN,
                number,
                answer,
                now.toEpochMilli());
        sessions.skip(session.id(), known == null ? 0 : known.number() + 1, number - 1);
        sessions.setQuotas(session.id(), quotas.values());
        boolean releases = ends || !request.services().stream().allMatch(ServiceRequest::requested);
        return new Outcome(
                answer,
                releases
                        ? sessions.openOf(session.imsi()).stream()
                                .filter(this::couldHaveMore)
                                .toList()
                        : List.of());
    }

    /** The same answer again. If the session has expired meanwhile, its grants must be reserved again first. */
    private CreditAnswer repeat(SessionTable.Known known, CreditRequest request, Instant now) {
        CreditAnswer answer = CreditAnswer.decode(known.answer());
        SessionTable.State state = known.state();
        if (state == SessionTable.State.EXPIRED) {
            Map<RatingGroup, Quota> quotas = new LinkedHashMap<>();
            answer = reserve(known.session(), request, quotas);
            sessions.setQuotas(known.session().id(), quotas.values());
            state = SessionTable.State.OPEN;
        }
        sessions.save(known.session(), state, known.number(), answer, now.toEpochMilli());
        return answer;
    }

    private void debit(OcsApi.Session session, CreditRequest request, Instant now) {
        Credit price = Credit.NONE;
        for (ServiceRequest service : request.services()) {
            UsedUnits used = service.used();
            if (used != null && !used.equals(UsedUnits.NONE)) {
                price = price.plus(rating.price(service.ratingGroup(), Units.of(used)));
                accounts.addUsage(session, service.ratingGroup(), used, now.toEpochMilli());
            }
        }
        if (price.isPositive()) {
            accounts.setBalance(session.imsi(), balance(session.imsi()).minus(price));
        }
    }

    /**
     * A group that asks has its quota filled up, one that only reports gives it back, and the others keep theirs.
     * One that gives back its final grant still waits for a top-up.
     *
     * @param quotas is given all that the session holds afterwards
     */
    private CreditAnswer reserve(OcsApi.Session session, CreditRequest request, Map<RatingGroup, Quota> quotas) {
        sessions.quotas(session.id()).forEach(quota -> quotas.put(quota.group(), quota));
        Credit forThisSession = unreserved(session.imsi()).plus(rating.price(quotas.values()));
        Set<RatingGroup> asking = new LinkedHashSet<>();
        Set<RatingGroup> leaving = new LinkedHashSet<>();
        for (ServiceRequest service : request.services()) {
            RatingGroup group = service.ratingGroup();
            Quota held = quotas.get(group);
            Units used = Units.of(requireNonNullElse(service.used(), UsedUnits.NONE));
            boolean waits = !service.requested() && held != null && held.starved();
            quotas.put(
                    group,
                    new Quota(
                            group,
                            held == null || waits ? Units.NONE : held.units().less(used),
                            waits));
            if (!waits) {
                (service.requested() ? asking : leaving).add(group);
            }
        }
        leaving.removeAll(asking);
        quotas.keySet().removeAll(leaving);

        List<Quota> rests = asking.stream().map(quotas::get).toList();
        List<ServiceGrant> grants = new ArrayList<>();
        for (Quota quota : rating.refill(rests, forThisSession.minus(rating.price(quotas.values())))) {
            quotas.put(quota.group(), quota);
            grants.add(rating.grant(quota));
        }
        return new CreditAnswer(Result.SUCCESS, null, grants);
    }

    private boolean hasOrGetsAccount(Imsi imsi) {
        if (accounts.balance(imsi) != null) {
            return true;
        }
        Money opening = config.openingBalance();
        if (opening != null) {
            accounts.setBalance(imsi, Credit.of(opening));
        }
        return opening != null;
    }

    private boolean couldHaveMore(OcsApi.Session session) {
        return sessions.quotas(session.id()).stream()
                .anyMatch(quota -> quota.starved() && rating.paysForAny(unreserved(session.imsi()), quota.group()));
    }

    private Credit unreserved(Imsi imsi) {
        return balance(imsi).minus(rating.price(sessions.quotas(imsi)));
    }

    private Credit balance(Imsi imsi) {
        return requireNonNullElse(accounts.balance(imsi), Credit.NONE);
    }
}
