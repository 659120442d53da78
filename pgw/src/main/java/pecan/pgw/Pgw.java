package pecan.pgw;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.gx.ReAuthAnswer;
import pecan.protocols.diameter.gx.ReAuthRequest;
import pecan.protocols.diameter.gy.CreditReAuthRequest;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.ChangeReporting;
import pecan.protocols.gtpc.ChargingId;
import pecan.protocols.gtpc.CreateSessionRequest;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Gre;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.Ipv6Prefix;
import pecan.runtime.admin.CoreNode;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.Holding;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.Operations;
import pecan.runtime.admin.PdnName;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.config.PgwConfig;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.diameter.PeerStates;
import pecan.runtime.gtp.Exchange;
import pecan.runtime.gtp.GtpcEndpoint;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.gtp.SessionCheck;
import pecan.runtime.gtp.TeidTable;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.store.Storage;
import pecan.runtime.world.Environment;
import pecan.userplane.charging.Charging;
import pecan.userplane.counters.Snapshot;
import pecan.userplane.forwarding.Sgi;
import pecan.userplane.gateway.Tunnels;

/** The P-GW. */
public final class Pgw implements CoreNode {
    /** Its records and its PCRF want to know the UE's cell. */
    static final ChangeReporting REPORTING = ChangeReporting.TAI_AND_ECGI;

    private static final Duration LAST_CHANCE = ofSeconds(1);

    private final Environment env;
    private final Config config;
    private final Map<Apn, PacketNetwork> networks = new LinkedHashMap<>();
    private final Map<String, Rule> predefinedRules = new HashMap<>();
    private final Map<Session.Id, Session> sessions = new LinkedHashMap<>();
    private final Map<String, GxSession> gxSessions = new HashMap<>();
    private final Map<TunnelEndpoint, Session> bySgwTunnel = new HashMap<>();
    private final TeidTable<Session> teids;
    private final GtpcEndpoint gtp;
    private final DiameterNode diameter;
    private final Tunnels<Bearer> tunnels;
    private final Charging charging;
    private final OnlineCharging onlineCharging;
    private final PeerStates serverStates;
    private int chargingId;

    public Pgw(Environment env, NodeConfig node, Storage storage) {
        serverStates = new PeerStates(env);
        this.env = env;
        config = node.config();
        node.core().networks().stream()
                .filter(network -> network.pgw().name().equals(node.name()))
                .forEach(network -> networks.put(
                        network.apn(),
                        new PacketNetwork(
                                network.apn(),
                                node.core()
                                        .pcscfOf(network)
                                        .map(network.config()::withPcscf)
                                        .orElse(network.config()))));
        config.pgw()
                .rules()
                .forEach((name, rule) ->
                        predefinedRules.put(name, new Rule(rule.named(name), rule.application(), Map.of())));
        teids = new TeidTable<>(env.random());
        chargingId = env.random().nextInt(1 << 30);
        gtp = new GtpcEndpoint(env, node.address(), config.gtp(), this::fromSgw);
        diameter = new DiameterNode(env, node, Set.of(Application.GX, Application.GY), this::fromServer);
        gtp.onPeerLost(this::sgwLost);
        diameter.onPeerState(this::serverConnected);
        charging = new Charging(env, node, Cdr.Type.PGW, storage);
        onlineCharging = new OnlineCharging(diameter, config);
        tunnels = new Tunnels<>(env, config, node.address(), sgi(node), Pgw::lostAtSgw);
        env.tap()
                .traces()
                .identifyBy(
                        imsi -> sessionsOf(imsi).flatMap(Session::identifiers).toList());
    }

    private Sgi sgi(NodeConfig node) {
        PgwConfig pgw = config.pgw();
        List<Sgi.Pool> pools = networks.values().stream()
                .flatMap(network -> network.pools().stream())
                .toList();
        if (pgw.sgi() == PgwConfig.SgiKind.TUN) {
            return new Sgi.Tun(
                    pools,
                    pgw.mtu(),
                    pgw.tun(),
                    config.userPlane().tunOffloads(),
                    config.userPlane().ioUring());
        }
        Map<IpPrefix, Endpoint> routes = new LinkedHashMap<>(pgw.routes());
        for (NodeConfig ims : node.core().nodes(NodeKind.IMS)) {
            routes.putIfAbsent(
                    ims.config().ims().sipAddress().alone(), ims.address().port(Gre.PORT));
        }
        for (Deployment.Network other : node.core().networks()) {
            if (other.isOverUdp() && !other.pgw().equals(node)) {
                Stream.of(other.config().pool(), other.config().ipv6Pool())
                        .forEach(pool ->
                                routes.putIfAbsent(pool, other.pgw().address().port(Gre.PORT)));
            }
        }
        Endpoint pdnHost = config.sim().pdnHost().port(Gre.PORT);
        routes.putIfAbsent(new Ipv4Prefix(Ipv4Address.ANY, 0), pdnHost);
        routes.putIfAbsent(new Ipv6Prefix(Ipv6Address.ANY, 0), pdnHost);
        return new Sgi.Udp(
                pools,
                pgw.mtu(),
                routes.entrySet().stream()
                        .map(route -> new Sgi.Route(route.getKey(), route.getValue()))
                        .toList());
    }

    private void fromSgw(Exchange exchange) {
        Fteid withdrawing = exchange.withdrawing();
        Session session = withdrawing != null ? bySgwTunnel.get(withdrawing.endpoint()) : teids.find(exchange.teid());
        if (exchange.message() instanceof CreateSessionRequest request) {
            exchange.respond(request.sender().teid(), () -> new CreateSession(this, request).run());
        } else if (session == null) {
            exchange.reject(Cause.CONTEXT_NOT_FOUND);
        } else {
            new S5Requests(session, exchange.peer().address()).serve(exchange);
        }
    }

    private Step<? extends DiameterAnswer> fromServer(DiameterRequest<?> request, Envelope envelope) {
        GxSession gx = gxSessions.get(envelope.sessionId());
        return switch (request) {
            case ReAuthRequest push ->
                gx == null ? Step.of(ReAuthAnswer.failed(Result.UNKNOWN_SESSION_ID)) : gx.reauthorise(push);
            case CreditReAuthRequest again -> Step.of(onlineCharging.reauthorise(envelope.sessionId(), again));
            default -> DiameterNode.unsupported();
        };
    }

    /** An Error Indication, TS 23.007 §21.7. */
    private static void lostAtSgw(Bearer bearer, TunnelEndpoint remote) {
        bearer.session().lose(bearer, "the S-GW does not know its tunnel " + remote);
    }

    /** TS 23.007 §16.1A.2. */
    private void sgwLost(Ipv4Address sgw) {
        Predicate<Session> isThere = session -> session.sgw().address().equals(sgw);
        env.pace(sessions.values().stream().filter(isThere).toList(), session -> {
            if (isThere.test(session)) {
                session.close();
            }
        });
    }

    /** RFC 6733 §8.16: a PCRF with a new Origin-State-Id has lost its sessions. The OCS keeps its own on disk. */
    private void serverConnected(String host, int state) {
        if (serverStates.showsRestart(host, state)) {
            env.pace(
                    sessions.values().stream()
                            .filter(session -> session.gx().isWith(host))
                            .toList(),
                    session -> session.end("its PCRF has restarted"));
        }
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

    private Stream<Session> sessionsOf(Imsi imsi) {
        return IntStream.rangeClosed(Ebi.FIRST.value(), Ebi.LAST.value())
                .mapToObj(ebi -> sessions.get(new Session.Id(imsi, new Ebi(ebi))))
                .filter(Objects::nonNull);
    }

    private Session find(PdnName named) {
        return sessionsOf(named.imsi())
                .filter(session -> session.network().apn().equals(named.apn()))
                .findFirst()
                .orElseThrow(
                        () -> new Failure("IMSI " + named.imsi() + " has no connection to " + named.apn() + " here"));
    }

    @Nullable
    Rule predefinedRule(String name) {
        return predefinedRules.get(name);
    }

    ChargingId nextChargingId() {
        return new ChargingId(++chargingId);
    }

    Charging charging() {
        return charging;
    }

    OnlineCharging onlineCharging() {
        return onlineCharging;
    }

    Environment env() {
        return env;
    }

    PgwConfig config() {
        return config.pgw();
    }

    Ipv4Address address() {
        return config.pgw().address();
    }

    /** How long a GTP peer waits for an answer. */
    Duration patience() {
        return config.gtp().patience();
    }

    Map<Session.Id, Session> sessions() {
        return sessions;
    }

    /** A session has another control tunnel at an S-GW. Null stands for none. */
    void move(Session session, @Nullable TunnelEndpoint from, @Nullable TunnelEndpoint to) {
        gtp.paths().move(from, to);
        bySgwTunnel.remove(from, session);
        if (to != null) {
            bySgwTunnel.put(to, session);
        }
    }

    Map<String, GxSession> gxSessions() {
        return gxSessions;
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

    Tunnels<Bearer> tunnels() {
        return tunnels;
    }

    @Override
    public void start() {
        charging.start();
        new SessionCheck(env, config.gtp(), () -> List.copyOf(sessions.values())).start();
        diameter.start();
    }

    /** A missing OCS keeps out only those who need credit. */
    @Override
    public @Nullable String waitingFor() {
        return diameter.lacking(Application.GX);
    }

    @Override
    public void serve(Operations operations) {
        operations.command(GatewayApi.DISCONNECT, request -> find(request).end("by the operator"));
        operations.query(GatewayApi.STATE, () -> tunnels.snapshot().map(this::state));
    }

    private GatewayApi.State state(Snapshot snapshot) {
        int count = sessions.size();
        List<Holding> holdings = List.of(
                new Holding("control TEIDs", teids.size(), count),
                new Holding("Gx sessions", gxSessions.size(), count),
                new Holding("Gy sessions", onlineCharging.count(), (int)
                        sessions.values().stream().filter(Session::isOnCredit).count()),
                new Holding(
                        "UE addresses",
                        networks.values().stream()
                                .mapToInt(PacketNetwork::inUse)
                                .sum(),
                        count));
        List<GatewayApi.Session> states = sessions.values().stream()
                .map(session -> session.state(snapshot))
                .toList();
        return tunnels.state(
                        snapshot,
                        states,
                        states.stream()
                                .mapToInt(state -> state.bearers().size())
                                .sum(),
                        holdings)
                .with(charging.state(snapshot, snapshot.ownTraffic().bytes()), onlineCharging.state(snapshot));
    }

    @Override
    public Step<Void> report(Metrics metrics) {
        metrics.gauge("sessions", "PDN connections", sessions.size());
        networks.forEach((apn, network) ->
                metrics.gauge("pgw_addresses", "UE addresses in use", network.inUse(), "apn", apn.name()));
        diameter.report(metrics);
        charging.report(metrics);
        gtp.paths().report(metrics);
        return tunnels.report(metrics);
    }

    /** The OCS and the PCRF get the last usage of each connection that they count, if they take it soon. */
    @Override
    public Step<Void> stop() {
        return charging.stop()
                .then(() -> Step.all(List.copyOf(sessions.values()).stream()
                        .filter(Session::isCounted)
                        .map(Session::close)
                        .toList()))
                .then(() -> env.within(LAST_CHANCE, "the OCS is slow", env.until(onlineCharging::isIdle, ofMillis(5))))
                .onFailure(slow -> Step.done())
                .then(diameter::stop)
                .always(tunnels::close);
    }
}
