package pecan.pgw;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.credit.TerminationCause;
import pecan.protocols.diameter.gx.CreditControlAnswer;
import pecan.protocols.diameter.gx.CreditControlRequest;
import pecan.protocols.diameter.gx.Decision;
import pecan.protocols.diameter.gx.EventTrigger;
import pecan.protocols.diameter.gx.ReAuthAnswer;
import pecan.protocols.diameter.gx.ReAuthRequest;
import pecan.protocols.diameter.gx.RuleDefinition;
import pecan.protocols.diameter.gx.RuleInstall;
import pecan.protocols.diameter.gx.RuleReport;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.qos.BitRates;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.diameter.DiameterSession;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Step;
import pecan.runtime.step.Turns;

/**
 * One PDN connection's IP-CAN session with the PCRF, TS 29.212 §4.5. One request is out at a time, and news that comes
 * meanwhile goes into the next together.
 */
final class GxSession {
    private final Session session;
    private final DiameterNode diameter;
    private final DiameterSession gx;
    private final UsageMonitoring monitoring;
    private final Turns turns = new Turns();
    private final List<EventTrigger> events = new ArrayList<>(0);
    private final List<RuleReport> reports = new ArrayList<>(0);
    /** Rules whose bearers the PCRF wants to hear of. */
    private final List<String> unconfirmed = new ArrayList<>(0);

    private List<EventTrigger> triggers = List.of();

    private boolean mayExist;
    private boolean updateIsDue;
    private int number;

    GxSession(Session session) {
        this.session = session;
        diameter = session.pgw().diameter();
        gx = diameter.newSession();
        monitoring = new UsageMonitoring(session, this::update);
    }

    String id() {
        return gx.id();
    }

    boolean isWith(String pcrf) {
        return gx.isWith(pcrf);
    }

    UsageMonitoring monitoring() {
        return monitoring;
    }

    /** Fails with a {@link Rejection} unless the PCRF allows the connection. */
    Step<Void> open(@Nullable BitRates subscribedAmbr) {
        if (!diameter.hasServer(Application.GX)) {
            throw new Rejection(
                    Cause.NO_RESOURCES_AVAILABLE, "the PCRF is out of reach: there is no Diameter connection");
        }
        mayExist = true;
        session.pgw().gxSessions().put(id(), this);
        CreditControlRequest request = CreditControlRequest.initial(
                        session.imsi(),
                        session.msisdn(),
                        session.address(),
                        session.network().apn(),
                        subscribedAmbr,
                        session.policy().defaultQos())
                .withServingGateway(session.sgw().address())
                .withLocation(session.location());
        return turns.take(() -> send(request).thenDo(answer -> {
            Result result = answer.result();
            mayExist = result.isSuccess();
            if (!mayExist) {
                boolean denied = result.equals(Result.AUTHORIZATION_REJECTED) || result.equals(Result.USER_UNKNOWN);
                throw new Rejection(
                        denied ? Cause.USER_AUTHENTICATION_FAILED : Cause.NO_RESOURCES_AVAILABLE,
                        "the PCRF answered " + result);
            }
            take(answer.decision()).forEach(this::report);
        }));
    }

    /** Asks on behalf of the UE or the HSS. Gives the decision, which is in the policy by then. */
    Step<Decision> ask(CreditControlRequest request) {
        Step<Decision> decided =
                turns.take(() -> send(request.withNumber(++number)).map(answer -> {
                    if (!answer.result().isSuccess()) {
                        throw new Rejection(Cause.SERVICE_DENIED, "the PCRF answered " + answer.result());
                    }
                    take(answer.decision()).forEach(this::report);
                    return answer.decision();
                }));
        return session.pgw().env().within(session.pgw().patience(), "the PCRF is out of reach", decided);
    }

    /** §4.5.2 and §4.5.9. The answer does not wait for bearers: what becomes of them is reported later. */
    Step<ReAuthAnswer> reauthorise(ReAuthRequest request) {
        if (request.release() != null) {
            session.pgw().env().execute(() -> session.end("the PCRF has released it"));
            return Step.of(ReAuthAnswer.accepted(List.of()));
        }
        List<RuleReport> failures = take(request.decision());
        session.binding().review();
        return session.pgw()
                .tunnels()
                .inForce()
                .map(done -> ReAuthAnswer.accepted(failures)
                        .withLocation(request.decision().triggers().isEmpty() ? null : session.location()));
    }

    void report(RuleReport report) {
        unconfirmed.removeAll(report.names());
        reports.add(report);
        update();
    }

    void report(EventTrigger event) {
        if (!events.contains(event)) {
            events.add(event);
        }
        update();
    }

    /** For an event that is reported only if the PCRF has asked. */
    void happened(EventTrigger event) {
        if (triggers.contains(event)) {
            report(event);
        }
    }

    void moved(boolean otherSgw, @Nullable UserLocation left) {
        UserLocation here = session.location();
        if (otherSgw) {
            happened(EventTrigger.AN_GW_CHANGE);
        }
        if (here != null && !here.equals(left)) {
            happened(EventTrigger.USER_LOCATION_CHANGE);
            if (left == null || !Objects.equals(here.tai(), left.tai())) {
                happened(EventTrigger.TAI_CHANGE);
            }
            if (left == null || !Objects.equals(here.ecgi(), left.ecgi())) {
                happened(EventTrigger.ECGI_CHANGE);
            }
        }
    }

    /** Reports the rules that are now in force, of those that the PCRF asked about. */
    void confirmRules() {
        unconfirmed.removeIf(name -> session.policy().rule(name) == null);
        List<String> active = unconfirmed.stream()
                .filter(name -> session.policy()
                                .bearerOf(requireNonNull(session.policy().rule(name)), session.bearers())
                        != null)
                .toList();
        if (!active.isEmpty()) {
            report(RuleReport.active(active));
            report(EventTrigger.SUCCESSFUL_RESOURCE_ALLOCATION);
        }
    }

    /** Ends what the PCRF has or, where its answer never came, may have. All usage must have been counted. */
    void close() {
        session.pgw().gxSessions().remove(id());
        turns.whenIdle().always(() -> {
            if (mayExist) {
                CreditControlRequest request = CreditControlRequest.termination(++number, TerminationCause.LOGOUT);
                diameter.deliver(request.withImsi(session.imsi()).withUsage(monitoring.takeAll()), gx, () -> true);
            }
        });
    }

    private List<RuleReport> take(Decision decision) {
        if (session.isClosed()) {
            return List.of();
        }
        triggers = decision.triggers().isEmpty() ? triggers : List.copyOf(decision.triggers());
        List<RuleReport> failures = session.policy().apply(decision);
        RuleInstall install = decision.install();
        if (install.confirm()) {
            Stream.concat(install.dynamic().stream().map(RuleDefinition::name), install.predefined().stream())
                    .filter(name -> !unconfirmed.contains(name))
                    .forEach(unconfirmed::add);
        }
        decision.usage().forEach(monitoring::take);
        if (session.isAccepted()) {
            session.enforce();
        }
        if (session.isAccepted() || !install.isEmpty()) {
            session.binding().review();
        }
        return failures;
    }

    /** News is kept for as long as the PCRF cannot be reached. */
    private void update() {
        if (!updateIsDue) {
            updateIsDue = true;
            turns.take(() -> session.pgw()
                    .env()
                    .pause(Duration.ZERO)
                    .then(session::collectUsage)
                    .then(this::sendNews));
        }
    }

    private Step<Void> sendNews() {
        updateIsDue = false;
        if (session.isClosed() || !mayExist) {
            return Step.done();
        }
        CreditControlRequest request = CreditControlRequest.update(++number)
                .withServingGateway(session.sgw().address())
                .withLocation(session.location())
                .withReports(List.copyOf(reports))
                .withUsage(monitoring.takeDue());
        for (EventTrigger event : events) {
            request = request.withEvent(event);
        }
        reports.clear();
        events.clear();
        return diameter.deliverForAnswer(request, gx, () -> true).thenDo(answer -> {
            if (answer.result().equals(Result.UNKNOWN_SESSION_ID)) {
                mayExist = false;
                session.end("the PCRF does not know it");
            } else if (!answer.decision().equals(Decision.NONE)) {
                take(answer.decision()).forEach(this::report);
            }
            monitoring.dropUngranted();
        });
    }

    private Step<CreditControlAnswer> send(CreditControlRequest request) {
        return diameter.request(request, gx)
                .onFailure(failure -> Step.failed(
                        new Rejection(Cause.NO_RESOURCES_AVAILABLE, "the PCRF is out of reach: " + failure.reason())));
    }
}
