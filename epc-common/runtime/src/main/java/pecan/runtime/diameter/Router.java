package pecan.runtime.diameter;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.DiameterPdu;
import pecan.runtime.admin.Metrics;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** Chooses the peer for a request (RFC 6733 §6.1), for an end node and an agent alike. */
final class Router {

    private final PeerTable peers;
    private final RoutingTable table;
    private final Discovery discovery;
    private final Redirects redirects;
    private final Origins origins;
    private long failovers;

    Router(Environment env, LocalPeer local, PeerTable.Server server) {

        Directory directory = new Directory(local.node());
        peers = new PeerTable(env, local, directory, server);
        table = new RoutingTable(local.node(), directory);
        discovery = new Discovery(env, local.node(), directory);
        redirects = new Redirects(env);
        origins = new Origins(env);
    }

    PeerTable peers() {
        return peers;
    }

    RoutingTable table() {
        return table;
    }

    Discovery discovery() {
        return discovery;
    }

    Redirects redirects() {
        return redirects;
    }

    Origins origins() {
        return origins;
    }

    void connect(Collection<Application> applications) {
        table.neighbours(applications).forEach(peers::keep);
    }

    /**
     * Ends with the answer, whatever its result. Fails if no peer can be asked, or none answers.
     *
     * @param visited the nodes that the request has been through
     * @param first a usable peer to try before any other
     */
    Step<DiameterPdu> send(DiameterPdu request, Collection<String> visited, @Nullable String first) {
        return new Journey(this, request, visited).start(first == null ? null : peers.connectionTo(first));
    }

    /** The usable connections for a request, the best first. */
    List<Connection> candidates(@Nullable String host, String realm, int applicationId) {
        List<Connection> found = new ArrayList<>();
        if (host != null) {
            Origins.Origin origin = origins.of(host);
            String lastHop = origin == null ? null : origin.lastHop();
            add(found, peers.connectionTo(host));
            add(found, lastHop == null ? null : peers.connectionTo(lastHop));
        }
        for (Hop hop : table.find(realm, applicationId).hops()) {
            Connection next = peers.connectionTo(hop);
            add(found, next != null && next.capabilities().supports(applicationId) ? next : null);
        }
        if (host != null) {
            peers.open().forEach(peer -> add(found, peer.capabilities().isRelay() ? peer : null));
        }
        return found;
    }

    /** What this node lacks for sending an application's requests to its usual servers, or null if nothing. */
    @Nullable
    String lacking(Application application) {
        String realm = table.serverRealm(application);
        RoutingTable.Entry entry = table.find(realm, application.id());
        return entry.discovers() || !candidates(null, realm, application.id()).isEmpty()
                ? null
                : "a Diameter connection for " + application.title() + " to "
                        + entry.hops().stream().map(Hop::toString).collect(Collectors.joining(" or "));
    }

    void countFailover() {
        failovers++;
    }

    void report(Metrics metrics) {
        metrics.gauge(
                "diameter_peers",
                "Open Diameter connections",
                peers.open().stream().filter(Connection::isUsable).count());
        metrics.counter("diameter_failovers", "Requests sent again, to another peer", failovers);
    }

    private static void add(List<Connection> found, @Nullable Connection connection) {
        if (connection != null && connection.isUsable() && !found.contains(connection)) {
            found.add(connection);
        }
    }
}
