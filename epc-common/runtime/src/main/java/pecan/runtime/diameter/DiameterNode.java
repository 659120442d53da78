package pecan.runtime.diameter;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Diameter;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterException;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.Routing;
import pecan.protocols.text.Printable;
import pecan.runtime.admin.Metrics;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** A client's or a server's Diameter side: the requests that it sends, and those that it serves. */
public final class DiameterNode {
    /** Answers the requests of the node's applications. A failed step is answered as unable to comply. */
    public interface Handler {
        Step<? extends DiameterAnswer> handle(DiameterRequest<?> request, Envelope envelope);
    }

    /** For a node that serves no request, or not this one. */
    public static Step<DiameterAnswer> unsupported() {
        return Step.failed(new Refusal(Result.COMMAND_UNSUPPORTED, "this node does not serve that command"));
    }

    private final LocalPeer local;
    private final Set<Application> applications;
    private final Handler handler;
    private final Router router;
    private final Duplicates duplicates;
    private final Deliveries deliveries;
    private BiConsumer<String, Integer> stateListener = (_, _) -> {};
    private int sessions;

    /** A server listens from now on, and so does a client that has {@code diameter.peers} to expect. */
    public DiameterNode(Environment env, NodeConfig node, Set<Application> applications, Handler handler) {
        this(env, node, node.diameterHost(), applications, handler);
        if ((node.kind() != NodeKind.MME && node.kind() != NodeKind.PGW && node.kind() != NodeKind.IMS)
                || !local.config().peers().isEmpty()) {
            router.peers().listen();
        }
    }

    /** A part of a node that has an identity of its own, and so its own connections. It does not listen. */
    public DiameterNode(Environment env, NodeConfig node, String host, Set<Application> applications, Handler handler) {
        this.applications = EnumSet.copyOf(applications);
        this.handler = handler;
        local = new LocalPeer(env, node, host, applications);
        router = new Router(env, local, this::serve);
        duplicates = new Duplicates(env, local.config());
        deliveries = new Deliveries(env, local, this);
        // Two runs may have one state id if the first has left no file.
        sessions = env.random().nextInt(1 << 20) << 10;
        router.peers()
                .onUp(peer -> Optional.ofNullable(peer.capabilities().originStateId())
                        .ifPresent(state -> stateListener.accept(peer.peerHost(), state)));
    }

    /** Keeps connections to the peers of its routes from now on. */
    public void start() {
        router.connect(applications);
    }

    /**
     * Gives a node's host and Origin-State-Id whenever it connects, or behind an agent when the id is new. A new id
     * means that it has lost its sessions.
     */
    public void onPeerState(BiConsumer<String, Integer> listener) {
        stateListener = listener;
    }

    /** What it lacks for sending this application's requests, or null if nothing. */
    public @Nullable String lacking(Application application) {
        return router.lacking(application);
    }

    public boolean hasServer(Application application) {
        return lacking(application) == null;
    }

    /** What every Session-Id of this run starts with: {@code host;stateId}. */
    public String sessionPrefix() {
        return local.host() + ";" + Integer.toUnsignedString(local.stateId());
    }

    /** For any server of its application. Its id is unique across restarts, RFC 6733 §8.8. */
    public DiameterSession newSession() {
        return newSession(null);
    }

    public DiameterSession newSession(@Nullable String host) {
        return new DiameterSession(sessionPrefix() + ";" + Integer.toUnsignedString(++sessions), host);
    }

    /** Ends with the answer, whatever its result. Fails if there is no route, or no answer comes. */
    public <A extends DiameterAnswer> Step<A> request(DiameterRequest<A> request, DiameterSession session) {
        return send(request, session, local.nextEndToEnd(), false);
    }

    /** A request that the server may have had before, even from an earlier run: it has the T flag. */
    public <A extends DiameterAnswer> Step<A> requestAgain(DiameterRequest<A> request, DiameterSession session) {
        return send(request, session, local.nextEndToEnd(), true);
    }

    /**
     * Tells the server that something has ended. If it cannot be reached or is too busy, the request is sent again
     * every Tc for as long as it is wanted. The step ends after the first attempt, and does not fail.
     */
    public Step<Void> deliver(DiameterRequest<?> request, DiameterSession session, BooleanSupplier stillWanted) {
        return deliveries.start(request, session, stillWanted).firstAttempt();
    }

    /**
     * As {@link #deliver}, but the step gives the answer, however many attempts that takes. It fails if the request is
     * no longer wanted when a repeat is due. Ending the step does not stop the delivery.
     */
    public <A extends DiameterAnswer> Step<A> deliverForAnswer(
            DiameterRequest<A> request, DiameterSession session, BooleanSupplier stillWanted) {
        return deliveries.start(request, session, stillWanted).answer();
    }

    public void report(Metrics metrics) {
        router.report(metrics);
        duplicates.report(metrics);
    }

    /** Tells each peer that this node is going down. */
    public Step<Void> stop() {
        return router.peers().stop();
    }

    <A extends DiameterAnswer> Step<A> send(
            DiameterRequest<A> request, DiameterSession session, int endToEnd, boolean again) {
        Application application = request.application();
        Envelope envelope =
                new Envelope(session.id(), local.host(), local.realm(), session.host(), realmFor(session, application));
        DiameterPdu pdu = Diameter.request(request, envelope, 0, endToEnd);
        return router.send(withState(again ? pdu.repeated() : pdu), List.of(), null)
                .map(answer -> {
                    answer.originHost()
                            .filter(host -> answer.originStateId().isPresent())
                            .ifPresent(host -> noteOrigin(answer, host, null));
                    session.answeredBy(answer);
                    return read(answer, request.answerType());
                });
    }

    /** Behind an agent, the far end of a session cannot see a restart in the capabilities exchange. */
    private DiameterPdu withState(DiameterPdu pdu) {
        boolean stateful = pdu.applicationId() == Application.GX.id()
                || pdu.applicationId() == Application.GY.id()
                || pdu.applicationId() == Application.RX.id();
        return stateful ? Routing.withOriginState(pdu, local.stateId()) : pdu;
    }

    /** A neighbour's state is known from its capabilities exchange. */
    private void noteOrigin(DiameterPdu pdu, String host, @Nullable Connection from) {
        String origin = host.toLowerCase(Locale.ROOT);
        if (router.peers().connectionTo(origin) == null) {
            router.origins().note(pdu, origin, from).ifPresent(state -> stateListener.accept(origin, state));
        }
    }

    static <A extends DiameterAnswer> A read(DiameterPdu answer, Class<A> type) {
        try {
            return Diameter.decodeAnswer(answer, type);
        } catch (DiameterException e) {
            throw new Failure("a faulty " + answer.name() + ": " + e.getMessage());
        }
    }

    /** A partner's if the session says so; else that of the host or the server at the far end, as far as it is known. */
    private String realmFor(DiameterSession session, Application application) {
        String asked = session.realm();
        if (asked != null && !asked.equals(local.realm())) {
            return asked;
        }
        String host = session.host() == null ? null : session.host().toLowerCase(Locale.ROOT);
        String usual = router.table().serverRealm(application);
        List<Connection> next = router.candidates(host, usual, application.id());
        Origins.Origin origin = host == null ? null : router.origins().of(host);
        if (!next.isEmpty()
                && (next.getFirst().peerHost().equals(host)
                        || (origin == null && !next.getFirst().capabilities().isRelay()))) {
            return next.getFirst().peerRealm();
        }
        // By TS 23.003 §19.2 and by custom, a host's name ends in its realm.
        return origin != null ? origin.realm() : host != null ? host.substring(host.indexOf('.') + 1) : usual;
    }

    /** RFC 6733 §6.1.4. */
    private Step<DiameterPdu> serve(Connection from, DiameterPdu pdu) {
        if (Application.of(pdu.applicationId()).filter(applications::contains).isEmpty()) {
            return Step.failed(new Refusal(Result.APPLICATION_UNSUPPORTED, "this node does not have that application"));
        }
        DiameterRequest<?> request = Diameter.decodeRequest(pdu);
        Envelope envelope = Envelope.of(pdu);
        String host = envelope.destinationHost();
        if (host != null && !host.equalsIgnoreCase(local.host())) {
            return Step.failed(new Refusal(Result.UNABLE_TO_DELIVER, "it is for " + Printable.of(host)));
        }
        if (host == null && !local.realm().equalsIgnoreCase(envelope.destinationRealm())) {
            return Step.failed(new Refusal(
                    Result.REALM_NOT_SERVED,
                    "it is for the realm " + Printable.of(String.valueOf(envelope.destinationRealm()))
                            + ", and this is " + local.realm() + "; change the peer, or diameter.realm"));
        }
        noteOrigin(pdu, envelope.originHost(), from);
        return duplicates.once(
                pdu,
                envelope,
                () -> handler.handle(request, envelope).map(answer -> withState(local.answer(pdu, answer))));
    }
}
