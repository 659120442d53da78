package pecan.runtime.diameter;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.Result;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.admin.Metrics;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** A node's Diameter side: its peers, the requests that it sends them and those that it serves. */
public final class DiameterNode {
    private static final Logger LOG = LoggerFactory.getLogger(DiameterNode.class);
    private static final int MOST_UNDELIVERED = 100_000;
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
    private final List<Dialler> diallers = new ArrayList<>();
    private final List<Runnable> undelivered = new ArrayList<>();
    private int sessions;

    public DiameterNode(Environment env, NodeConfig node, Set<Application> applications, Handler handler) {
        this.env = env;
        this.handler = handler;
        local = new LocalPeer(env, node, applications);
    }

    public void listen() {
        env.network().listenTcp(local.address().port(DiameterPdu.PORT), () -> newConnection(false));
    }

    /** Keeps a connection to this server from now on. Requests that name no connected host go to it. */
    public void connect(Ipv4Address server) {
        diallers.add(new Dialler(env, local, server.port(DiameterPdu.PORT), () -> newConnection(true)));
    }

    public boolean hasServer() {
        return route(null) != null;
    }

    /** Unique across restarts, RFC 6733 §8.8. */
    public String newSessionId() {
        return local.host() + ";" + Integer.toUnsignedString(local.stateId()) + ";"
                + Integer.toUnsignedString(++sessions);
    }

    /** A request that is a session of its own, to the server. */
    public <A extends DiameterAnswer> Step<A> request(DiameterRequest<A> request) {
        return request(request, newSessionId(), null);
    }

    /** Ends with the answer, whatever its result. Fails if there is no route, or no answer comes. */
    public <A extends DiameterAnswer> Step<A> request(
            DiameterRequest<A> request, String sessionId, @Nullable String host) {
        Connection connection = route(host);
        if (connection == null) {
            return Step.failed(new Failure(
                    "there is no Diameter connection for " + request.getClass().getSimpleName()));
        }
        return connection.request(
                request, new Envelope(sessionId, local.host(), local.realm(), host, connection.peerRealm()));
    }

    /**
     * Tells the server that something has ended. If it cannot be reached, the request is sent again every Tc for as
     * long as it is wanted. The step ends after the first attempt, and does not fail.
     */
    public Step<Void> deliver(DiameterRequest<?> request, String sessionId, BooleanSupplier stillWanted) {
        return request(request, sessionId, null)
                .ignoreValue()
                .onFailure(failure -> {
                    if (undelivered.size() == MOST_UNDELIVERED) {
                        LOG.warn("session {} ends without its server being told: {}", sessionId, failure.reason());
                        return Step.done();
                    }
                    undelivered.add(() -> {
                        if (stillWanted.getAsBoolean()) {
                            deliver(request, sessionId, stillWanted);
                        }
                    });
                    if (undelivered.size() == 1) {
                        env.schedule(local.config().reconnect(), this::redeliver);
                    }
                    return Step.done();
                })
                .shielded();
    }

    private void redeliver() {
        if (hasServer()) {
            List<Runnable> attempts = List.copyOf(undelivered);
            undelivered.clear();
            attempts.forEach(Runnable::run);
        } else {
            env.schedule(local.config().reconnect(), this::redeliver);
        }
    }

    public void report(Metrics metrics) {
        metrics.gauge(
                "diameter_peers",
                "Open Diameter connections",
                connections.stream().filter(Connection::isOpen).count());
    }

    /** Tells each peer that this node is going down. */
    public Step<Void> stop() {
        diallers.forEach(Dialler::stop);
        return Step.all(
                List.copyOf(connections).stream().map(Connection::disconnect).toList());
    }

    /** The newest connection wins, since an older one to the same peer is a leftover. */
    private @Nullable Connection route(@Nullable String host) {
        Connection server = null;
        for (Connection connection : connections.reversed()) {
            if (connection.isOpen() && connection.peerHost().equalsIgnoreCase(host)) {
                return connection;
            }
            if (connection.isOpen() && connection.isDialled()) {
                server = connection;
            }
        }
        return server;
    }

    private Connection newConnection(boolean dialled) {
        Connection connection = new Connection(env, local, dialled, handler);
        connections.add(connection);
        connection.ended().always(() -> connections.remove(connection));
        return connection;
    }
}
