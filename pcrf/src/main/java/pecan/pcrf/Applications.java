package pecan.pcrf;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.gx.Flow;
import pecan.protocols.diameter.gx.IpFilterRule;
import pecan.protocols.diameter.gx.ResourceRequest;
import pecan.protocols.diameter.rx.AaAnswer;
import pecan.protocols.diameter.rx.AaRequest;
import pecan.protocols.diameter.rx.AbortCause;
import pecan.protocols.diameter.rx.MediaComponent;
import pecan.protocols.diameter.rx.Reservations;
import pecan.protocols.diameter.rx.SessionTerminationAnswer;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.qos.FlowFilter;
import pecan.runtime.admin.Holding;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.ProfileConfig;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.diameter.DiameterSession;
import pecan.runtime.diameter.Refusal;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** Serves application functions over Rx, TS 29.214, and binds their sessions to IP-CAN sessions by the UE's address. */
final class Applications {
    private static final Logger LOG = LoggerFactory.getLogger(Applications.class);
    private static final int MOST_FOR_A_SESSION = 16;

    private final Environment env;
    private final NodeConfig node;
    private final DiameterNode diameter;
    private final Sessions sessions;
    private final Pushes pushes;
    private final Links links;
    private final Map<String, AfSession> byId = new LinkedHashMap<>();
    private long opened;

    Applications(Environment env, NodeConfig node, DiameterNode diameter, Sessions sessions, Pushes pushes) {
        this.env = env;
        this.node = node;
        this.diameter = diameter;
        this.sessions = sessions;
        this.pushes = pushes;
        links = new Links(node.config().pcrf().links());
    }

    Step<AaAnswer> answer(AaRequest request, String id, String host) {
        return Step.start(() -> Reservations.FAR_END.equals(request.applicationName())
                        ? authorisedAt(request.ueAddress(), request.media()).reserveAll()
                        : take(request, id, host))
                .map(done -> new AaAnswer(Result.SUCCESS))
                .onFailure(failure -> {
                    LOG.info(
                            "media for {} are refused: {}",
                            requireNonNullElse(request.ueAddress(), "a UE"),
                            failure.reason());
                    return Step.failed(failure);
                });
    }

    SessionTerminationAnswer terminate(String id, String host) {
        AfSession known = find(id, host);
        if (known != null) {
            remove(known);
        }
        return new SessionTerminationAnswer(known == null ? Result.UNKNOWN_SESSION_ID : Result.SUCCESS);
    }

    /** Pull: a UE that asks for authorised media gets them as they were authorised. Null leaves the request to its profile. */
    @Nullable
    Step<Void> reserveFor(Session session, ResourceRequest request) {
        List<FlowFilter> asked = request.filters().stream()
                .filter(filter ->
                        filter.content() != null && !session.applications().isEmpty())
                .flatMap(filter -> new Flow(requireNonNull(filter.content()), null, null, filter.direction())
                        .filters(session.address()).stream())
                .toList();
        for (AfSession application : session.applications()) {
            for (Medium medium : application.media()) {
                if (medium.filters().anyMatch(asked::contains)) {
                    return application.reserve(List.of(medium)).onFailure(failure -> {
                        application.lose(List.of(medium), AbortCause.INSUFFICIENT_BEARER_RESOURCES, failure.reason());
                        return Step.failed(new Refusal(Result.ERROR_BEARER_NOT_AUTHORIZED, failure.reason()));
                    });
                }
            }
        }
        if (session.isForCalls()) {
            throw new Refusal(Result.ERROR_BEARER_NOT_AUTHORIZED, "no call has those media");
        }
        return null;
    }

    /** End to end: has the far end's PCRF, which may be this one, reserve its side. A server has no side to reserve. */
    Step<Void> reserveAt(IpAddress farEnd, List<MediaComponent> media) {
        Deployment.Network network = node.core()
                .networkOf(farEnd)
                .filter(pool -> pool.config().isForUes(farEnd))
                .orElse(null);
        if (network == null) {
            return Step.done();
        }
        UeAddress ue =
                farEnd instanceof Ipv4Address ipv4 ? UeAddress.of(ipv4) : new UeAddress(null, (Ipv6Address) farEnd);
        if (sessions.at(ue) != null) {
            return Step.start(() -> authorisedAt(ue, media).reserveAll());
        }
        return diameter.request(
                        new AaRequest(Reservations.FAR_END, ue, media, false, List.of(), false),
                        diameter.newSession().in(network.pgw().realm()))
                .thenDo(answer -> {
                    if (!answer.result().isSuccess()) {
                        throw new Refusal(
                                Result.REQUESTED_SERVICE_TEMPORARILY_NOT_AUTHORIZED,
                                "the far end's PCRF answered " + answer.result());
                    }
                });
    }

    /** RFC 6733 §8.16. */
    void restarted(String host) {
        byId.values().stream()
                .filter(application -> application.rx().isWith(host))
                .toList()
                .forEach(this::remove);
    }

    void remove(AfSession application) {
        if (byId.remove(application.rx().id(), application)) {
            application.session().unbind(application);
            application.close();
        }
    }

    /** Sends it for as long as the session lasts. One that the application function does not know ends. */
    void deliver(DiameterRequest<?> request, AfSession application) {
        env.execute(() -> diameter.deliverForAnswer(
                        request,
                        application.rx(),
                        () -> byId.containsKey(application.rx().id()))
                .thenDo(answer -> {
                    if (answer.result().equals(Result.UNKNOWN_SESSION_ID)) {
                        remove(application);
                    }
                }));
    }

    /** This step does not fail: a P-GW that is out of reach gets the change later. */
    Step<Void> push(Session session) {
        return pushes.update(session).onFailure(later -> Step.done());
    }

    boolean isOpen(Session session) {
        return sessions.isOpen(session);
    }

    ProfileConfig.Media policyOf(Session session) {
        return sessions.profile(session).config().media();
    }

    Environment env() {
        return env;
    }

    Links links() {
        return links;
    }

    List<String> ids() {
        return List.copyOf(byId.keySet());
    }

    Holding linkShares() {
        return new Holding("shares of links", links.claims(), (int) byId.values().stream()
                .flatMap(application -> application.media().stream())
                .filter(Medium::holdsALink)
                .count());
    }

    /** A first request that is refused leaves no session. */
    private Step<Void> take(AaRequest request, String id, String host) {
        AfSession known = find(id, host);
        if (known != null) {
            return known.take(request);
        }
        if (request.update() || byId.containsKey(id)) {
            throw new Refusal(Result.UNKNOWN_SESSION_ID, "it changes a session that is not here");
        }
        Session session = bound(request.ueAddress());
        if (session.applications().size() >= MOST_FOR_A_SESSION) {
            throw new Refusal(
                    Result.REQUESTED_SERVICE_NOT_AUTHORIZED,
                    "it has " + MOST_FOR_A_SESSION + " application sessions already");
        }
        AfSession application = new AfSession(this, new DiameterSession(id, host), Long.toString(++opened), session);
        byId.put(id, application);
        session.bind(application);
        return Step.start(() -> application.take(request)).onFailure(failure -> {
            remove(application);
            return Step.failed(failure);
        });
    }

    private @Nullable AfSession find(String id, String host) {
        AfSession known = byId.get(id);
        return known != null && known.rx().isWith(host) ? known : null;
    }

    private Session bound(@Nullable UeAddress ue) {
        Session session = ue == null ? null : sessions.at(ue);
        if (session == null) {
            throw new Refusal(Result.IP_CAN_SESSION_NOT_AVAILABLE, "no PDN connection has that address");
        }
        return session;
    }

    /** The session that has a flow which the other end describes too: that end's uplink is this one's downlink. */
    private AfSession authorisedAt(@Nullable UeAddress ue, List<MediaComponent> theirs) {
        Set<List<IpFilterRule.End>> ends = ends(theirs.stream()).collect(Collectors.toSet());
        return bound(ue).applications().stream()
                .filter(application -> ends(application.media().stream().map(Medium::component))
                        .anyMatch(ends::contains))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Result.REQUESTED_SERVICE_NOT_AUTHORIZED, "the far end has no such media authorised"));
    }

    private static Stream<List<IpFilterRule.End>> ends(Stream<MediaComponent> media) {
        return media.flatMap(component -> component.flows().stream())
                .flatMap(flow -> flow.descriptions().stream())
                .map(rule -> List.of(rule.from(), rule.to()));
    }
}
