package pecan.pgw;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.diameter.Application;
import pecan.protocols.gtpc.BearerModified;
import pecan.protocols.gtpc.BearerToModify;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.ChargingId;
import pecan.protocols.gtpc.CreateSessionRequest;
import pecan.protocols.gtpc.DeleteSessionRequest;
import pecan.protocols.gtpc.DeleteSessionResponse;
import pecan.protocols.gtpc.ModifyBearerRequest;
import pecan.protocols.gtpc.ModifyBearerResponse;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.runtime.admin.CoreNode;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.Holding;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.Operations;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.PgwConfig;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.gtp.Exchange;
import pecan.runtime.gtp.GtpcEndpoint;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.gtp.TeidTable;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.store.Storage;
import pecan.runtime.world.Environment;
import pecan.userplane.charging.Charging;
import pecan.userplane.forwarding.Sgi;
import pecan.userplane.gateway.Tunnels;

/** The P-GW. */
public final class Pgw implements CoreNode {
    private static final Logger LOG = LoggerFactory.getLogger(Pgw.class);

    private final Environment env;
    private final Config config;
    private final Map<Apn, PacketNetwork> networks = new LinkedHashMap<>();
    private final Map<Session.Id, Session> sessions = new LinkedHashMap<>();
    private final TeidTable<Session> teids;
    private final GtpcEndpoint gtp;
    private final DiameterNode diameter;
    private final Tunnels<Session> tunnels;
    private final Charging charging;
    private int chargingId;

    public Pgw(Environment env, NodeConfig node, Deployment core, Storage storage) {
        this.env = env;
        config = node.config();
        core.networks().stream()
                .filter(network -> network.pgw().name().equals(node.name()))
                .forEach(network -> networks.put(
                        network.apn(),
                        new PacketNetwork(network.apn(), network.config(), new AddressPool(network.config()))));
        teids = new TeidTable<>(env.random());
        chargingId = env.random().nextInt(1 << 30);
        gtp = new GtpcEndpoint(env, node.address(), config.gtp(), this::handle);
        diameter =
                new DiameterNode(env, node, Set.of(Application.GX), (request, envelope) -> DiameterNode.unsupported());
        charging = new Charging(env, node, Cdr.Type.PGW, storage);
        tunnels = new Tunnels<>(
                env,
                config,
                node.address(),
                sgi(),
                (session, remote) -> LOG.warn("{}: the S-GW does not know its tunnel {}", session, remote));
    }

    private Sgi sgi() {
        PgwConfig pgw = config.pgw();
        List<Sgi.Pool> pools = networks.values().stream()
                .map(network ->
                        new Sgi.Pool(network.config().pool(), network.config().gatewayAddress()))
                .toList();
        if (pgw.sgi() == PgwConfig.SgiKind.TUN) {
            return new Sgi.Tun(pools, pgw.mtu(), pgw.tun());
        }
        Map<Ipv4Prefix, Endpoint> routes = new LinkedHashMap<>(pgw.routes());
        routes.putIfAbsent(
                new Ipv4Prefix(Ipv4Address.ANY, 0), config.sim().pdnHost().port(Sgi.GRE_IN_UDP_PORT));
        return new Sgi.Udp(
                pools,
                pgw.mtu(),
                routes.entrySet().stream()
                        .map(route -> new Sgi.Route(route.getKey(), route.getValue()))
                        .toList());
    }

    private void handle(Exchange exchange) {
        if (exchange.message() instanceof CreateSessionRequest request) {
            exchange.respond(request.sender().teid(), () -> new CreateSession(this, request).run());
            return;
        }
        Session session = teids.find(exchange.teid());
        if (session == null) {
            exchange.reject(Cause.CONTEXT_NOT_FOUND);
            return;
        }
        exchange.respond(exchange.sender().orElse(session.sgw().teid()), () -> switch (exchange.message()) {
            case DeleteSessionRequest _
            when !exchange.peer().address().equals(session.sgw().address()) ->
                throw new Rejection(Cause.INVALID_PEER, "the UE has another S-GW");
            case DeleteSessionRequest _ ->
                session.close().map(closed -> new DeleteSessionResponse(Cause.REQUEST_ACCEPTED));
            case ModifyBearerRequest request -> modify(session, request);
            default -> throw new Rejection(Cause.SERVICE_NOT_SUPPORTED, "a P-GW does not serve it");
        });
    }

    /** TS 29.274 §7.2.7. */
    private Step<ModifyBearerResponse> modify(Session session, ModifyBearerRequest request) {
        if (request.sender() != null) {
            session.moveTo(request.sender().endpoint());
        }
        session.meter().move(session.sgw().address(), request.location());
        List<BearerModified> bearers = new ArrayList<>();
        for (BearerToModify bearer : request.bearers()) {
            boolean known = bearer.ebi().equals(session.id().defaultBearer());
            if (known && bearer.s5uSgw() != null) {
                session.tunnel().redirect(bearer.s5uSgw().endpoint(), true);
            }
            bearers.add(new BearerModified(
                    bearer.ebi(),
                    known ? Cause.REQUEST_ACCEPTED : Cause.CONTEXT_NOT_FOUND,
                    null,
                    known ? session.meter().chargingId() : null));
        }
        return tunnels.inForce().map(done -> new ModifyBearerResponse(Cause.REQUEST_ACCEPTED, bearers));
    }

    PacketNetwork network(Apn apn) {
        PacketNetwork network = networks.get(apn);
        if (network == null) {
            throw new Rejection(
                    Cause.MISSING_OR_UNKNOWN_APN,
                    "this P-GW has only the APNs " + networks.keySet() + "; add it under apns");
        }
        return network;
    }

    private Session find(Imsi imsi, Apn apn) {
        return IntStream.rangeClosed(Ebi.FIRST.value(), Ebi.LAST.value())
                .mapToObj(ebi -> sessions.get(new Session.Id(imsi, new Ebi(ebi))))
                .filter(session -> session != null && session.apn().equals(apn))
                .findFirst()
                .orElseThrow(() -> new Failure("IMSI " + imsi + " has no connection to " + apn + " here"));
    }

    ChargingId nextChargingId() {
        return new ChargingId(++chargingId);
    }

    Charging charging() {
        return charging;
    }

    Environment env() {
        return env;
    }

    PgwConfig config() {
        return config.pgw();
    }

    Map<Session.Id, Session> sessions() {
        return sessions;
    }

    TeidTable<Session> teids() {
        return teids;
    }

    GtpcEndpoint gtp() {
        return gtp;
    }

    DiameterNode diameter() {
        return diameter;
    }

    Tunnels<Session> tunnels() {
        return tunnels;
    }

    @Override
    public void start() {
        charging.start();
        diameter.connect(config.pcrf().address());
    }

    @Override
    public @Nullable String waitingFor() {
        return diameter.hasServer() ? null : "the PCRF at " + config.pcrf().address();
    }

    @Override
    public void serve(Operations operations) {
        operations.command(
                GatewayApi.DISCONNECT, request -> new DeleteBearer(this, find(request.imsi(), request.apn())).run());
        operations.query(
                GatewayApi.STATE,
                () -> tunnels.snapshot().map(snapshot -> {
                    int count = sessions.size();
                    int addresses = networks.values().stream()
                            .mapToInt(network -> network.pool().inUse())
                            .sum();
                    List<Holding> holdings = List.of(
                            new Holding("control TEIDs", teids.size(), count),
                            new Holding("UE addresses", addresses, count));
                    return tunnels.state(
                                    snapshot,
                                    sessions.values().stream()
                                            .map(session -> session.state(snapshot))
                                            .toList(),
                                    count,
                                    holdings)
                            .with(charging.state(snapshot, snapshot.ownTraffic().bytes()));
                }));
    }

    @Override
    public Step<Void> report(Metrics metrics) {
        metrics.gauge("sessions", "PDN connections", sessions.size());
        networks.forEach((apn, network) -> metrics.gauge(
                "pgw_addresses", "UE addresses in use", network.pool().inUse(), "apn", apn.name()));
        diameter.report(metrics);
        charging.report(metrics);
        gtp.paths().report(metrics);
        return tunnels.report(metrics);
    }

    @Override
    public Step<Void> stop() {
        return charging.stop().then(diameter::stop).always(tunnels::close);
    }
}
