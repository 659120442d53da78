package pecan.sgw;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.CreateSessionRequest;
import pecan.protocols.gtpc.CreateSessionResponse;
import pecan.protocols.gtpc.DeleteSessionRequest;
import pecan.protocols.gtpc.DownlinkDataNotificationFailureIndication;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.GtpcCommand;
import pecan.protocols.gtpc.GtpcMessage;
import pecan.protocols.gtpc.Indication;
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
import pecan.runtime.gtp.SessionCheck;
import pecan.runtime.gtp.TeidTable;
import pecan.runtime.step.Step;
import pecan.runtime.store.Storage;
import pecan.runtime.world.Environment;
import pecan.userplane.charging.Charging;
import pecan.userplane.gateway.Tunnels;

/** The S-GW. */
public final class Sgw implements CoreNode {
    private static final Logger LOG = LoggerFactory.getLogger(Sgw.class);

    private final Environment env;
    private final Set<UeContext> ues = new LinkedHashSet<>();
    private final Map<Imsi, UeContext> newest = new HashMap<>();
    private final Map<TunnelEndpoint, Context> byCreator = new HashMap<>();
    private final TeidTable<Context> teids;
    private final GtpcEndpoint gtp;
    private final Tunnels<Bearer> tunnels;
    private final Charging charging;
    private final SessionCheck sessionCheck;
    private final int maxUes;
    private long handoverBytes;

    public Sgw(Environment env, NodeConfig node, Storage storage) {
        this.env = env;
        Config config = node.config();
        maxUes = config.sgw().maxUes();
        teids = new TeidTable<>(env.random());
        gtp = new GtpcEndpoint(env, node.address(), config.gtp(), this::handle);
        gtp.onPeerLost(new Restoration(this)::peerLost);
        charging = new Charging(env, node, Cdr.Type.SGW, storage);
        sessionCheck = new SessionCheck(env, config.gtp(), () -> connections().toList());
        tunnels = new Tunnels<>(env, config, config.sgw().user(), null, new TunnelEvents());
    }

    void requireRoom() {
        if (ues.size() >= maxUes) {
            throw new Rejection(Cause.NO_RESOURCES_AVAILABLE, "the S-GW is full; raise sgw.max-ues");
        }
    }

    private final class TunnelEvents implements Tunnels.Listener<Bearer> {
        @Override
        public void holding(Bearer bearer) {
            bearer.connection().ue().downlink().packetHeld(bearer);
        }

        @Override
        public void rejected(Bearer bearer, TunnelEndpoint remote) {
            UeContext ue = bearer.connection().ue();
            LOG.info("IMSI {}: Error Indication for bearer {} from {}", ue.imsi(), bearer.ebi(), remote);
            if (remote.equals(bearer.enb())) {
                ue.downlink().enbLostTunnel(bearer);
            } else if (remote.equals(bearer.pgw())) {
                new BearerCommands(Sgw.this).lostAtPgw(bearer);
            }
        }
    }

    private void handle(Exchange exchange) {
        GtpcMessage message = exchange.message();
        Fteid withdrawing = exchange.withdrawing();
        Context addressee = withdrawing != null ? byCreator.get(withdrawing.endpoint()) : teids.find(exchange.teid());
        if (addressee != null) {
            LOG.debug("{}: {} has come", addressee, message.getClass().getSimpleName());
        }
        switch (addressee) {
            case UeContext ue
            when message instanceof DownlinkDataNotificationFailureIndication ->
                ue.downlink().discard();
            case UeContext ue
            when message instanceof GtpcCommand command ->
                exchange.obey(ue.mme().teid(), command, () -> new BearerCommands(this).relay(ue, command, exchange));
            case UeContext ue ->
                exchange.respond(
                        exchange.sender().orElse(ue.teidAt(exchange.peer().address())),
                        () -> new S11Requests(this, ue, exchange.peer().address()).serve(message));
            case Connection connection ->
                exchange.respond(
                        connection.pgwTeid(), () -> new S5Requests(this, connection, exchange.origin()).serve(message));
            case null -> {
                if (exchange.teid().equals(Teid.ZERO) && message instanceof CreateSessionRequest request) {
                    exchange.respond(request.sender().teid(), () -> createSession(request, null));
                } else {
                    exchange.reject(Cause.CONTEXT_NOT_FOUND);
                }
            }
        }
    }

    /** @param known the UE that the request is addressed to, or null for its first connection */
    Step<CreateSessionResponse> createSession(CreateSessionRequest request, @Nullable UeContext known) {
        return RelocateSession.isAskedBy(request)
                ? new RelocateSession(this, request).run(known)
                : new CreateSession(this, request).run(known);
    }

    /** This step does not fail. */
    Step<Void> deleteAtPgw(TunnelEndpoint pgw, Ebi defaultBearer, @Nullable UserLocation location) {
        return gtp.insist().end(pgw, new DeleteSessionRequest(defaultBearer, location, Indication.NONE), () -> {});
    }

    /** An MME that has missed the response to a relocation asks again, with the same F-TEID. */
    void dropUnclaimed(TunnelEndpoint creator) {
        if (byCreator.get(creator) instanceof UeContext earlier) {
            earlier.connections().stream().filter(Connection::isBorrowed).forEach(Connection::discard);
        }
    }

    void add(UeContext ue) {
        LOG.debug("{}: its context is made", ue);
        ues.add(ue);
        newest.put(ue.imsi(), ue);
        byCreator.put(ue.creator(), ue);
    }

    void remove(UeContext ue) {
        LOG.debug("{}: its context is gone", ue);
        ues.remove(ue);
        newest.remove(ue.imsi(), ue);
        byCreator.remove(ue.creator(), ue);
    }

    @Nullable
    UeContext find(Imsi imsi) {
        return newest.get(imsi);
    }

    Charging charging() {
        return charging;
    }

    /** Closes a handover's forwarding tunnel. Its packets have been charged on their bearer already. */
    void closeForwarding(Tunnels<Bearer>.Tunnel tunnel) {
        tunnel.close().thenDo(last -> handoverBytes += last.forwarded().bytes());
    }

    Environment env() {
        return env;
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
    public void start() {
        charging.start();
        sessionCheck.start();
    }

    /** Forwarding tunnels count as nobody's, since none should outlast its handover. */
    @Override
    public void serve(Operations operations) {
        operations.add(GatewayApi.VOLUMES, subjects -> volumes(subjects.imsis()));
        operations.query(
                GatewayApi.STATE,
                () -> tunnels.snapshot().map(snapshot -> {
                    List<GatewayApi.Session> sessions = connections()
                            .map(connection -> connection.state(snapshot))
                            .toList();
                    int bearers = sessions.stream()
                            .mapToInt(session -> session.bearers().size())
                            .sum();
                    long exempt = handoverBytes
                            + ues.stream()
                                    .mapToLong(ue -> ue.forwarding().bytesIn(snapshot))
                                    .sum();
                    return tunnels.state(
                                    snapshot,
                                    sessions,
                                    2 * bearers,
                                    List.of(new Holding("control TEIDs", teids.size(), ues.size() + sessions.size())))
                            .with(charging.state(snapshot, exempt), null);
                }));
    }

    @Override
    public Step<Void> report(Metrics metrics) {
        metrics.gauge("sessions", "PDN connections", connections().count());
        gtp.paths().report(metrics);
        charging.report(metrics);
        return tunnels.report(metrics);
    }

    @Override
    public Step<Void> stop() {
        return charging.stop().always(tunnels::close);
    }

    Stream<Connection> connections() {
        return ues.stream().flatMap(ue -> ue.connections().stream());
    }

    private Step<GatewayApi.Volumes> volumes(List<Imsi> imsis) {
        List<Step<GatewayApi.BearerVolume>> asked = imsis.stream()
                .flatMap(imsi -> Stream.ofNullable(find(imsi)))
                .flatMap(ue -> ue.connections().stream())
                .flatMap(connection -> connection.bearers().stream())
                .map(Bearer::volume)
                .toList();
        return Step.all(asked)
                .map(_ ->
                        new GatewayApi.Volumes(asked.stream().map(Step::result).toList()));
    }
}
