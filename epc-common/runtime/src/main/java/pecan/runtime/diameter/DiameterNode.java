package pecan.runtime.diameter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.base.Capabilities;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.admin.Metrics;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** A node's Diameter side: its peers, the requests that it sends them and those that it serves. */
public final class DiameterNode {

    /** Answers the requests of the node's applications. A failed step is answered as unable to comply. */
    public interface Handler {
        Step<? extends DiameterAnswer> handle(DiameterRequest<?> request, Envelope envelope);
    }

    /** For a node that serves no request, or not this one. */
    public static Step<DiameterAnswer> unsupported() {
        return Step.failed(new Refusal(Result.COMMAND_UNSUPPORTED, "this node does not serve that command"));
    }

    private final Environment env;
    private final LocalPeer local;
    private final Handler handler;
    private final List<Connection> connections = new ArrayList<>();
    private final Map<Ipv4Address, Dialler> diallers = new LinkedHashMap<>();
    private final Deliveries deliveries;
    private BiConsumer<String, Integer> stateListener = (_, _) -> {};
    private int sessions;

    public DiameterNode(Environment env, NodeConfig node, Set<Application> applications, Handler handler) {
        this(env, node, node.diameterHost(), applications, handler);
    }

    /** A part of a node that has an identity of its own, and so its own connections. */
    public DiameterNode(Environment env, NodeConfig node, String host, Set<Application> applications, Handler handler) {
        this.env = env;
        this.handler = handler;
        local = new LocalPeer(env, node, host, applications);
        deliveries = new Deliveries(env, local, application -> route(application, null));
        // Two runs that start within one second have the same state id.
        sessions = env.random().nextInt(1 << 20) << 10;
    }

    public void listen() {
        env.network().listenTcp(local.address().port(DiameterPdu.PORT), () -> newConnection(false));
    }

    /** Keeps a connection to this server from now on, for the applications that it advertises. */
    public void connect(Ipv4Address server) {
        diallers.computeIfAbsent(
                server, _ -> new Dialler(env, local, server.port(DiameterPdu.PORT), () -> newConnection(true)));
    }

    /** Gives a peer's host and Origin-State-Id whenever it connects. A new id means that it has lost its sessions. */
    public void onPeerState(BiConsumer<String, Integer> listener) {
        stateListener = listener;
    }

    /** Whether each of this node's applications has a server. */
    public boolean hasServer() {
        for (Application application : local.applications()) {
            if (!hasServer(application)) {
                return false;
            }
        }
        return true;
    }

    public boolean hasServer(Application application) {
        return route(application, null) != null;
    }

    /** What every Session-Id of this run starts with: {@code host;stateId}. */
    public String sessionPrefix() {
        return local.host() + ";" + Integer.toUnsignedString(local.stateId());
    }

    /** Unique across restarts, RFC 6733 §8.8. */
    public String newSessionId() {
        return sessionPrefix() + ";" + Integer.toUnsignedString(++sessions);
    }

    /** A request that is a session of its own, to its application's server. */
    public <A extends DiameterAnswer> Step<A> request(DiameterRequest<A> request) {
        return request(request, newSessionId(), null);
    }

    /**
     * Goes to the host if that is connected, and otherwise to the application's server. Ends with the answer, whatever
     * its result. Fails if there is no route, or no answer comes.
     */
    public <A extends DiameterAnswer> Step<A> request(
            DiameterRequest<A> request, String sessionId, @Nullable String host) {
        return send(request, sessionId, host, false);
    }

    /** A request that the server may have had before, even from an earlier run: it has the T flag. */
    public <A extends DiameterAnswer> Step<A> requestAgain(DiameterRequest<A> request, String sessionId) {
        return send(request, sessionId, null, true);
    }

    /**
     * Tells the server that something has ended. If it cannot be reached or is too busy, the request is sent again
     * every Tc for as long as it is wanted. The step ends after the first attempt, and does not fail.
     */
    public Step<Void> deliver(DiameterRequest<?> request, String sessionId, BooleanSupplier stillWanted) {
        return deliveries.start(request, sessionId, stillWanted).firstAttempt();
    }

    /**
     * As {@link #deliver}, but the step gives the answer, however many attempts that takes. It fails if the request is
     * no longer wanted when a repeat is due. Ending the step does not stop the delivery.
     */
    public <A extends DiameterAnswer> Step<A> deliverForAnswer(
            DiameterRequest<A> request, String sessionId, BooleanSupplier stillWanted) {
        return deliveries.start(request, sessionId, stillWanted).answer();
    }

    public void report(Metrics metrics) {
        metrics.gauge(
                "diameter_peers",
                "Open Diameter connections",
                connections.stream().filter(Connection::isOpen).count());
    }

    /** Tells each peer that this node is going down. */
    public Step<Void> stop() {
        diallers.values().forEach(Dialler::stop);
        return Step.all(
                List.copyOf(connections).stream().map(Connection::disconnect).toList());
    }

    private <A extends DiameterAnswer> Step<A> send(
            DiameterRequest<A> request, String sessionId, @Nullable String host, boolean again) {
        Connection connection = route(request.application(), host);
        if (connection == null) {
            return Step.failed(new Failure(
                    "there is no Diameter connection for " + request.getClass().getSimpleName()));
        }
        return connection.request(
                request, local.envelope(sessionId, host, connection.peerRealm()), local.nextEndToEnd(), again);
    }

    /**
     * The newest connection to a host wins, since an older one is a leftover. A server that names the application is
     * preferred to a relay.
     */
    private @Nullable Connection route(Application application, @Nullable String host) {
        Connection server = null;
        for (Connection connection : connections.reversed()) {
            if (!connection.isOpen()) {
                continue;
            }
            if (connection.peerHost().equalsIgnoreCase(host)) {
                return connection;
            }
            Capabilities offer = connection.peerCapabilities();
            if (connection.isDialled()
                    && (server == null
                            ? offer.supports(application)
                            : offer.applicationIds().contains(application.id()))) {
                server = connection;
            }
        }
        return server;
    }

    private Connection newConnection(boolean dialled) {
        Connection connection = new Connection(env, local, dialled, handler);
        connections.add(connection);
        connection.opened().thenDo(() -> {
            Integer state = connection.peerCapabilities().originStateId();
            if (state != null) {
                stateListener.accept(connection.peerHost(), state);
            }
        });
        connection.ended().always(() -> connections.remove(connection));
        return connection;
    }
}
