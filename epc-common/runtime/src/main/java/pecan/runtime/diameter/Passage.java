package pecan.runtime.diameter;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.DiameterUri;
import pecan.protocols.diameter.Redirect;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.Routing;
import pecan.protocols.text.Printable;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** A request at an agent, and the three things that an agent can do with it. */
public final class Passage {
    /** Well within what every transport carries, so that one request cannot end a connection. */
    private static final int LONGEST = 128 << 10;

    private final LocalPeer local;
    private final Router router;
    private final DiameterPdu request;
    private final String realm;
    /** The peer that it came from is the last. */
    private final List<String> visited;

    Passage(LocalPeer local, Router router, DiameterPdu request, List<String> visited) {
        this.local = local;
        this.router = router;
        this.request = request;
        this.visited = visited;
        realm = request.destinationRealm().orElseThrow().toLowerCase(Locale.ROOT);
    }

    public DiameterPdu request() {
        return request;
    }

    /** The hosts that it could go to next and that are servers, not agents. */
    public List<String> servers() {
        return nextHops()
                .filter(peer -> !peer.capabilities().isRelay())
                .map(Connection::peerHost)
                .toList();
    }

    /** RFC 6733 §6.1.9. */
    public Step<DiameterPdu> relay() {
        return forward(request, null);
    }

    /** Relays it with a Proxy-Info, and first to this one of its {@link #servers}. */
    public Step<DiameterPdu> proxy(@Nullable String server) {

        return forward(Routing.withProxyInfo(request, local.host(), visited.getLast()), server)
                .map(answer -> Routing.withoutProxyInfo(answer, local.host()));
    }

    /** §6.1.8. The sender may keep a redirect that holds for the whole realm and application. */
    public Step<DiameterPdu> redirect(@Nullable String server, Duration cacheTime) {
        String only = server != null ? server : request.destinationHost().orElse(null);
        List<Connection> peers = nextHops().toList();
        boolean direct = peers.stream().anyMatch(peer -> peer.peerHost().equalsIgnoreCase(only));
        List<DiameterUri> hosts = peers.stream()
                .filter(peer -> !direct || peer.peerHost().equalsIgnoreCase(only))
                .map(Connection::uri)
                .toList();
        if (hosts.isEmpty()) {
            return Step.failed(undeliverable("there is no peer for it"));
        }
        Redirect redirect = only == null && !cacheTime.isZero()
                ? new Redirect(hosts, Redirect.Usage.REALM_AND_APPLICATION, cacheTime)
                : new Redirect(hosts, Redirect.Usage.DONT_CACHE, Duration.ZERO);
        return Step.of(redirect.answerTo(request, local.host(), local.realm()));
    }

    private Stream<Connection> nextHops() {
        String host = request.destinationHost()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .orElse(null);
        return router.candidates(host, realm, request.applicationId()).stream()
                .filter(peer -> !visited.contains(peer.peerHost()));
    }

    private Step<DiameterPdu> forward(DiameterPdu outgoing, @Nullable String first) {
        if (outgoing.encode().length() > LONGEST) {
            return Step.failed(new Failure("it is longer than the " + LONGEST + " octets that an agent passes on"));
        }
        return router.send(Routing.withRouteRecord(outgoing, visited.getLast()), visited, first)
                .map(answer -> answer.withHopByHop(request.hopByHop()))
                .onFailure(failure -> Step.failed(undeliverable(failure.reason())));
    }

    private Refusal undeliverable(String reason) {
        RoutingTable.Entry route = router.table().find(realm, request.applicationId());
        return route.hops().isEmpty() && !route.discovers() && !realm.equals(local.realm())
                ? new Refusal(
                        Result.REALM_NOT_SERVED,
                        "there is no route to the realm " + Printable.of(realm) + "; add one to diameter.routes")
                : new Refusal(Result.UNABLE_TO_DELIVER, reason);
    }
}
