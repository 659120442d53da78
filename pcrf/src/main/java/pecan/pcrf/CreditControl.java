package pecan.pcrf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.credit.RequestType;
import pecan.protocols.diameter.gx.CreditControlAnswer;
import pecan.protocols.diameter.gx.CreditControlRequest;
import pecan.protocols.diameter.gx.Decision;
import pecan.protocols.diameter.gx.ResourceRequest;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.diameter.Refusal;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** Answers the P-GW as it opens, updates and ends sessions, TS 29.212 §4.5.1 and §4.5.7. */
final class CreditControl {
    private static final Logger LOG = LoggerFactory.getLogger(CreditControl.class);

    /** How many ended sessions are remembered, in case their last request comes again. */
    private static final int MOST_ENDED = 10_000;

    private final Environment env;
    private final Sessions sessions;
    private final Spr spr;
    private final Pushes pushes;
    private final Applications applications;
    private final Deployment core;
    private final List<String> ownGateways;
    private final SequencedMap<String, Step<CreditControlAnswer>> ended = new LinkedHashMap<>();
    private final int maxSessions;
    private int filters;

    CreditControl(
            Environment env, Sessions sessions, Spr spr, Pushes pushes, Applications applications, NodeConfig node) {
        this.applications = applications;
        core = node.core();
        this.env = env;
        maxSessions = node.config().pcrf().maxSessions();
        ownGateways = node.core().nodes(NodeKind.PGW).stream()
                .map(NodeConfig::diameterHost)
                .toList();
        this.sessions = sessions;
        this.spr = spr;
        this.pushes = pushes;
    }

    Step<CreditControlAnswer> answer(CreditControlRequest request, String id, String gateway) {
        Session known = sessions.find(id);
        if (known == null && request.type() != RequestType.INITIAL) {
            Step<CreditControlAnswer> earlier = request.type() == RequestType.TERMINATION ? ended.get(id) : null;
            return earlier != null
                    ? earlier.shielded()
                    : Step.of(CreditControlAnswer.failed(Result.UNKNOWN_SESSION_ID));
        }
        Session session = known != null ? known : open(request, id, gateway);
        LOG.debug("{}: its P-GW's {} request has come", session, request.type());
        return request.type() == RequestType.TERMINATION
                ? terminate(session, request)
                : session.requests().answer(request.number(), () -> update(session, request));
    }

    private Session open(CreditControlRequest request, String id, String gateway) {
        Imsi imsi = request.imsi();
        Apn apn = request.apn();
        if (imsi == null || apn == null) {
            throw new Refusal(Result.ERROR_INITIAL_PARAMETERS, "it names no IMSI or no APN");
        }
        if (sessions.all().size() >= maxSessions) {
            throw new Refusal(Result.UNABLE_TO_COMPLY, "the PCRF is full; raise pcrf.max-sessions");
        }
        Session session = new Session(
                id, gateway, ownGateways.contains(gateway), imsi, apn.networkIdentifier(), request.ueAddress());
        session.addresses()
                .flatMap(address -> core.networkOf(address).stream())
                .findFirst()
                .filter(network -> !network.pgw().isExternal())
                .ifPresent(network -> core.pcscfOf(network)
                        .ifPresent(pcscf -> session.reserveForCalls(
                                network.config().withPcscf(pcscf).pcscf())));
        sessions.add(session);
        return session;
    }

    /** The decision is made only as it is sent, so that it cannot undo a later one. */
    private Step<CreditControlAnswer> update(Session session, CreditControlRequest request) {
        long granted = session.granted();
        return count(session, request)
                .then(() -> consider(session, request.resources()))
                .map(result -> {
                    if (!sessions.isOpen(session)) {
                        return CreditControlAnswer.of(Decision.NONE);
                    }
                    sessions.changed(session);
                    if (!result.isSuccess()) {
                        // A refusal carries no decision, so whatever else the request has changed follows it.
                        env.execute(() -> pushes.update(sessions.of(session.imsi())));
                        return CreditControlAnswer.failed(result);
                    }
                    Decision decision = sessions.decide(session);
                    session.delivered(decision);
                    if (granted > 0 || !request.usage().isEmpty()) {
                        pushes.update(sessions.beside(session));
                    }
                    return CreditControlAnswer.of(decision);
                });
    }

    private Step<Result> consider(Session session, @Nullable ResourceRequest resources) {
        if (resources == null || !sessions.isOpen(session)) {
            return Step.of(Result.SUCCESS);
        }
        return Step.start(() -> {
                    Step<Void> media = applications.reserveFor(session, resources);
                    return media != null
                            ? media
                            : Step.done()
                                    .thenDo(() -> new UeRequest(
                                                    session.rules(),
                                                    sessions.profile(session)
                                                            .config()
                                                            .ueRequests(),
                                                    this::newFilterId)
                                            .grant(resources));
                })
                .map(done -> Result.SUCCESS)
                .recover(Refusal.class, refusal -> {
                    LOG.info("{}: the UE's request for resources is refused: {}", session, refusal.reason());
                    return Step.of(refusal.result());
                });
    }

    private Step<CreditControlAnswer> terminate(Session session, CreditControlRequest request) {
        Step<CreditControlAnswer> answer = count(session, request).map(_ -> CreditControlAnswer.of(Decision.NONE));
        pushes.drop(session);
        ended.put(session.id(), answer);
        if (ended.size() > MOST_ENDED) {
            ended.pollFirstEntry();
        }
        return answer.shielded();
    }

    /** Ends once the reported usage is on the disk. A broken store is no reason to cut a subscriber off. */
    private Step<Void> count(Session session, CreditControlRequest request) {
        long bytes = session.take(request);
        if (bytes == 0) {
            return Step.done();
        }
        return spr.change(session.imsi(), subscription -> subscription.afterUsing(session.apn(), bytes))
                .onFailure(failure -> {
                    LOG.error("{}: its usage is counted but not stored: {}", session, failure.reason());
                    return Step.done();
                });
    }

    private Octets newFilterId() {
        return new OctetWriter().i32(++filters).toOctets();
    }
}
