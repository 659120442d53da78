package pecan.runtime.diameter;

import static java.time.Duration.ofMinutes;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.Transport;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Expiring;

/** A node's peers, each with at most one open connection (RFC 6733 §2.6 and §5.6). */
final class PeerTable {
    private static final int MOST_CONNECTIONS = 1024;
    private static final Duration FAILURE_MEMORY = ofMinutes(1);
    private static final Duration IDENTITY_MEMORY = Duration.ofDays(3650);

    /** Answers the requests that are not between neighbours alone. */
    interface Server {
        Step<DiameterPdu> serve(Connection from, DiameterPdu request);
    }

    private final Environment env;
    private final LocalPeer local;
    private final Directory directory;
    private final Transports transports;
    private final Server server;
    private final Set<Connection> connections = new LinkedHashSet<>();
    private final Map<String, Connection> open = new LinkedHashMap<>();
    private final Map<Hop, Dialler> diallers = new LinkedHashMap<>();
    /** What the hops without a host have called themselves. */
    private final Expiring<Hop, String> identities;

    private final Expiring<Hop, Boolean> failures;
    private Consumer<Connection> whenUp = _ -> {};
    private boolean stopped;

    PeerTable(Environment env, LocalPeer local, Directory directory, Server server) {
        this.env = env;
        this.local = local;
        this.directory = directory;
        this.server = server;
        transports = new Transports(env, local);
        identities = new Expiring<>(env, MOST_CONNECTIONS);
        failures = new Expiring<>(env, MOST_CONNECTIONS);
    }

    void listen() {
        directory.transports().forEach(transport -> transports.listen(transport, () -> add(transport, null)));
    }

    void onUp(Consumer<Connection> listener) {
        whenUp = listener;
    }

    /** Keeps a connection to this peer from now on. */
    void keep(Hop hop) {
        if (hop.endpoint() != null && !stopped) {
            dialler(hop).keep();
        }
    }

    /** The connection to a peer, which is made if there is none. */
    Step<Connection> reach(Hop hop) {
        Connection present = connectionTo(hop);
        if (present != null) {
            return present.ready()
                    .then(ready -> ready.isUsable()
                            ? Step.of(ready)
                            : Step.failed(new Failure(hop + " is silent or leaving")));
        }
        if (hop.endpoint() == null) {
            return Step.failed(new Failure(hop + " has not connected"));
        }
        return dialler(hop)
                .dial()
                .onFailure(failure -> connectionTo(hop) != null ? reach(hop) : Step.failed(failure))
                .map(connection -> {
                    // A server of the configuration's may have requests of its own, and cannot call a client.
                    if (directory
                            .withHost(connection.peerHost())
                            .filter(hop::equals)
                            .isPresent()) {
                        keep(hop);
                    }
                    return connection;
                });
    }

    @Nullable
    Connection connectionTo(String host) {
        return open.get(host);
    }

    @Nullable
    Connection connectionTo(Hop hop) {
        return open.get(hostOf(hop));
    }

    Collection<Connection> open() {
        return open.values();
    }

    Step<Void> stop() {
        stopped = true;
        List.copyOf(diallers.values()).forEach(Dialler::stop);
        return Step.all(List.copyOf(connections).stream()
                        .map(Connection::disconnect)
                        .toList())
                .then(transports::stop);
    }

    Step<DiameterPdu> serve(Connection from, DiameterPdu request) {
        return server.serve(from, request);
    }

    Connection connect(Hop hop) {
        Connection connection = add(hop.transport(), hop);
        transports.connect(hop.transport(), requireNonNull(hop.endpoint()), connection);
        return connection;
    }

    /** Drops a dialler that was wanted only once. */
    void forget(Hop hop, boolean failed) {
        diallers.remove(hop);
        if (failed) {
            failures.put(hop, true, FAILURE_MEMORY);
        }
    }

    boolean hasFailedLately(Hop hop) {
        return failures.get(hop) != null;
    }

    void learn(Hop hop, String host) {
        identities.put(hop, host, IDENTITY_MEMORY);
    }

    boolean mustUseTls(String host) {
        return directory.mustUseTls(host);
    }

    /** A peer that this node has gone looking for may call back. */
    void requireKnown(Connection caller) {
        if (!directory.admits(caller.peerHost(), caller.peerAddress())
                && hopOf(caller).isEmpty()) {
            throw new Refusal(
                    Result.UNKNOWN_PEER,
                    "it is unknown; add it under diameter.peers, or set diameter.unknown-peers=accept");
        }
    }

    /**
     * Ends if a peer's connection may open. When both have dialled, the node with the greater identity wins the
     * election and drops its own attempt (§5.6.4); the other waits to see what becomes of its own.
     */
    Step<Void> elect(Connection caller) {
        Optional<Hop> rival = hopOf(caller);
        rival.ifPresent(hop -> learn(hop, caller.peerHost()));
        Connection attempt = rival.map(diallers::get).map(Dialler::attempt).orElse(null);
        if (attempt != null && wins(caller)) {
            attempt.close("the peer's own connection is used");
        }
        Step<Void> settled =
                attempt == null ? Step.done() : attempt.ready().ignoreValue().onFailure(lost -> Step.done());
        return settled.thenDo(() -> makeRoom(caller));
    }

    /** Takes a connection of our own that has been answered. Says whether it follows one that failed. */
    boolean confirm(Connection dialled) {
        Hop hop = requireNonNull(dialled.dialled());
        learn(hop, dialled.peerHost());
        Connection other = open.get(dialled.peerHost());
        if (other != null && (other.dialled() != null || wins(dialled))) {
            makeRoom(dialled);
        } else if (other != null) {
            other.close("this node's own connection is used");
        }
        enter(dialled);
        return dialler(hop).hasFailed();
    }

    void enter(Connection connection) {
        String host = connection.peerHost();
        open.put(host, connection);
        connection.ready().thenDo(whenUp);
    }

    /** A peer that has restarted replaces its old connection. Any other keeps it, until a watchdog shows it dead. */
    private void makeRoom(Connection newer) {
        Connection older = open.get(newer.peerHost());
        if (older == null) {
            return;
        }
        if (older.isUsable()
                && Objects.equals(
                        older.capabilities().originStateId(),
                        newer.capabilities().originStateId())) {
            older.watchdog().probe();
            throw new Refusal(Result.ELECTION_LOST, "it has a connection already");
        }
        older.close("it has connected again");
    }

    private boolean wins(Connection against) {
        return local.host().compareTo(against.peerHost()) > 0;
    }

    private @Nullable String hostOf(Hop hop) {
        return hop.host() != null ? hop.host() : identities.get(hop);
    }

    /** The hop that is being dialled, and that a caller is: by its identity or, until that is known, by its address. */
    private Optional<Hop> hopOf(Connection caller) {
        return diallers.keySet().stream()
                .filter(hop -> hostOf(hop) != null
                        ? caller.peerHost().equals(hostOf(hop))
                        : requireNonNull(hop.endpoint()).address().equals(caller.peerAddress()))
                .findFirst();
    }

    private Dialler dialler(Hop hop) {
        return diallers.computeIfAbsent(
                hop, _ -> new Dialler(env, local.config().reconnect(), this, hop));
    }

    private Connection add(Transport transport, @Nullable Hop dialled) {
        Connection connection = new Connection(env, local, this, transport, dialled);
        connections.add(connection);
        connection.ended().always(() -> {
            connections.remove(connection);
            open.values().remove(connection);
        });
        if (stopped || (dialled == null && connections.size() > MOST_CONNECTIONS)) {
            connection.close("this node takes no more connections");
        }
        return connection;
    }
}
