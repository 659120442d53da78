package pecan.sgw;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.gtpc.BearerModified;
import pecan.protocols.gtpc.BearerToModify;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.CreateSessionRequest;
import pecan.protocols.gtpc.DeleteSessionRequest;
import pecan.protocols.gtpc.DeleteSessionResponse;
import pecan.protocols.gtpc.GtpcMessage;
import pecan.protocols.gtpc.GtpcResponse;
import pecan.protocols.gtpc.Indication;
import pecan.protocols.gtpc.ModifyBearerRequest;
import pecan.protocols.gtpc.ModifyBearerResponse;
import pecan.protocols.gtpc.ReleaseAccessBearersRequest;
import pecan.protocols.gtpc.ReleaseAccessBearersResponse;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.runtime.admin.CoreNode;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.Holding;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.Operations;
import pecan.runtime.config.Config;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.gtp.Exchange;
import pecan.runtime.gtp.GtpcEndpoint;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.gtp.TeidTable;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.userplane.gateway.Tunnels;

/** The S-GW. */
public final class Sgw implements CoreNode {
    private static final Logger LOG = LoggerFactory.getLogger(Sgw.class);

    private final Map<Imsi, UeContext> ues = new LinkedHashMap<>();
    private final TeidTable<Context> teids;
    private final GtpcEndpoint gtp;
    private final Tunnels<Bearer> tunnels;

    public Sgw(Environment env, NodeConfig node) {
        Config config = node.config();
        teids = new TeidTable<>(env.random());
        gtp = new GtpcEndpoint(env, node.address(), config.gtp(), this::handle);
        tunnels = new Tunnels<>(env, config, config.sgw().user(), null, this::tunnelRejected);
    }

    private void handle(Exchange exchange) {
        if (teids.find(exchange.teid()) instanceof UeContext ue) {
            Teid mme = exchange.sender().orElse(ue.mme().teid());
            exchange.respond(mme, () -> fromMme(ue, exchange.message()));
        } else if (exchange.teid().equals(Teid.ZERO) && exchange.message() instanceof CreateSessionRequest request) {
            exchange.respond(request.sender().teid(), () -> new CreateSession(this, request).run(null));
        } else {
            exchange.reject(
                    teids.find(exchange.teid()) == null ? Cause.CONTEXT_NOT_FOUND : Cause.SERVICE_NOT_SUPPORTED);
        }
    }

    private Step<? extends GtpcResponse> fromMme(UeContext ue, GtpcMessage message) {
        return switch (message) {
            case CreateSessionRequest request -> new CreateSession(this, request).run(ue);
            case ModifyBearerRequest request -> modifyBearers(ue, request);
            case ReleaseAccessBearersRequest _ -> releaseAccessBearers(ue);
            case DeleteSessionRequest request -> deleteSession(ue, request);
            default -> throw new Rejection(Cause.SERVICE_NOT_SUPPORTED, "an S-GW does not serve it");
        };
    }

    /** TS 29.274 §7.2.7. */
    private Step<ModifyBearerResponse> modifyBearers(UeContext ue, ModifyBearerRequest request) {
        if (request.sender() != null) {
            ue.moveTo(request.sender().endpoint());
        }
        List<BearerModified> modified = new ArrayList<>();
        int unknown = 0;
        for (BearerToModify change : request.bearers()) {
            Bearer bearer = ue.bearer(change.ebi());
            if (bearer == null) {
                unknown++;
                modified.add(new BearerModified(change.ebi(), Cause.CONTEXT_NOT_FOUND, null));
                continue;
            }
            if (change.s1uEnb() != null) {
                bearer.leadToEnb(change.s1uEnb().endpoint());
            }
            modified.add(new BearerModified(change.ebi(), Cause.REQUEST_ACCEPTED, bearer.s1u()));
        }
        Cause cause = unknown == 0
                ? Cause.REQUEST_ACCEPTED
                : unknown < modified.size() ? Cause.REQUEST_ACCEPTED_PARTIALLY : Cause.CONTEXT_NOT_FOUND;
        return tunnels.inForce().map(done -> new ModifyBearerResponse(cause, modified));
    }

    /** TS 23.401 §5.3.5. */
    private Step<ReleaseAccessBearersResponse> releaseAccessBearers(UeContext ue) {
        ue.bearers().forEach(Bearer::forgetEnb);
        return tunnels.inForce().map(done -> new ReleaseAccessBearersResponse(Cause.REQUEST_ACCEPTED));
    }

    /** TS 29.274 §7.2.9.1. Without the Operation Indication the UE has moved to another S-GW, and the P-GW keeps it. */
    private Step<DeleteSessionResponse> deleteSession(UeContext ue, DeleteSessionRequest request) {
        List<Connection> named = ue.connections().stream()
                .filter(connection -> request.linkedEbi() == null
                        || connection.defaultBearer().ebi().equals(request.linkedEbi()))
                .toList();
        if (named.isEmpty()) {
            throw new Rejection(
                    Cause.CONTEXT_NOT_FOUND, "no PDN connection has the default bearer " + request.linkedEbi());
        }
        boolean withPgw = request.indication().has(Indication.Flag.OI);
        return Step.all(named.stream()
                        .map(connection -> withPgw
                                ? connection.closeWithPgw(request.location())
                                : Step.done().thenDo(connection::close))
                        .toList())
                .then(tunnels::inForce)
                .map(done -> new DeleteSessionResponse(Cause.REQUEST_ACCEPTED));
    }

    /** This step does not fail. */
    Step<Void> deleteAtPgw(TunnelEndpoint pgw, Ebi defaultBearer, @Nullable UserLocation location) {
        return gtp.request(pgw, new DeleteSessionRequest(defaultBearer, location, Indication.NONE))
                .ignoreValue()
                .onFailure(failure -> {
                    LOG.warn("a session ended without its P-GW: {}", failure.reason());
                    return Step.done();
                });
    }

    /** TS 23.007 §21.7: an eNB that has lost one of a UE's tunnels has lost them all, and the bearers stay. */
    private void tunnelRejected(Bearer bearer, TunnelEndpoint remote) {
        UeContext ue = bearer.connection().ue();
        LOG.info("IMSI {}: Error Indication for bearer {} from {}", ue.imsi(), bearer.ebi(), remote);
        if (remote.equals(bearer.enb())) {
            ue.bearers().forEach(Bearer::forgetEnb);
        }
    }

    Map<Imsi, UeContext> ues() {
        return ues;
    }

    TeidTable<Context> teids() {
        return teids;
    }

    GtpcEndpoint gtp() {
        return gtp;
    }

    Tunnels<Bearer> tunnels() {
        return tunnels;
    }

    @Override
    public void serve(Operations operations) {
        operations.query(
                GatewayApi.STATE,
                () -> tunnels.snapshot().map(snapshot -> {
                    List<GatewayApi.Session> sessions = connections()
                            .map(connection -> connection.state(snapshot))
                            .toList();
                    int bearers = sessions.stream()
                            .mapToInt(session -> session.bearers().size())
                            .sum();
                    return tunnels.state(
                            snapshot,
                            sessions,
                            2 * bearers,
                            List.of(new Holding("control TEIDs", teids.size(), ues.size() + sessions.size())));
                }));
    }

    @Override
    public Step<Void> report(Metrics metrics) {
        metrics.gauge("sessions", "PDN connections", connections().count());
        gtp.paths().report(metrics);
        return tunnels.report(metrics);
    }

    @Override
    public Step<Void> stop() {
        tunnels.close();
        return Step.done();
    }

    private Stream<Connection> connections() {
        return ues.values().stream().flatMap(ue -> ue.connections().stream());
    }
}
