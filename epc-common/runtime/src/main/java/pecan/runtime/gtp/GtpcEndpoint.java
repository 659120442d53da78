package pecan.runtime.gtp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.EchoRequest;
import pecan.protocols.gtpc.EchoResponse;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.Gtpc;
import pecan.protocols.gtpc.GtpcCommand;
import pecan.protocols.gtpc.GtpcException;
import pecan.protocols.gtpc.GtpcMessage;
import pecan.protocols.gtpc.GtpcPdu;
import pecan.protocols.gtpc.GtpcRequest;
import pecan.protocols.gtpc.GtpcResponse;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.capture.Signal;
import pecan.runtime.config.GtpConfig;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Network;

/** A node's GTP-C port: reliable delivery (TS 29.274 §7.6), protocol errors (§7.7) and echo. */
public final class GtpcEndpoint {
    private static final Logger LOG = LoggerFactory.getLogger(GtpcEndpoint.class);
    /** The top bit of the 24 marks a Command. */
    private static final int SEQUENCES = 1 << 23;

    /** In place of a reply's name: any request that a command triggers. */
    private static final String TRIGGERED = "";

    private static final int MOST_UNANSWERED = 100_000;

    /** Takes each request once, however often it is sent. */
    public interface Handler {
        void handle(Exchange exchange);
    }

    /** An awaited reply. An acknowledgement has the peer's sequence number, so the name counts too. */
    private record Reply(Ipv4Address peer, int sequence, String name) {}

    private final Environment env;
    private final GtpConfig config;
    private final Ipv4Address address;
    private final Handler handler;
    private final Network.UdpSocket socket;
    private final Map<Reply, Step<Exchange>> awaited = new HashMap<>();
    private final Map<Ipv4Address, Integer> unanswered = new HashMap<>();
    private final RecentRequests recent;
    private final PathMonitor paths;
    private final Insistence insistence;
    private final int restartCounter;
    private final PeerRestarts restarts;
    private Consumer<Ipv4Address> whenLost = _ -> {};
    private int sequence;

    public GtpcEndpoint(Environment env, Ipv4Address address, GtpConfig config, Handler handler) {
        this.env = env;
        this.config = config;
        this.address = address;
        this.handler = handler;
        recent = new RecentRequests(env, config.patience().plus(config.t3()));
        restartCounter = env.incarnation().restartCounter();
        restarts = new PeerRestarts(env);
        insistence = new Insistence(env, this, config.patience());
        sequence = env.random().nextInt(SEQUENCES);
        paths = new PathMonitor(
                env,
                config,
                "GTP-C",
                peer -> request(new TunnelEndpoint(peer, Teid.ZERO), new EchoRequest(restartCounter)),
                peer -> lose(peer, "has been silent for gtp.path-failure"));
        socket = env.network().bindUdp(address.port(GtpcPdu.PORT), this::received);
    }

    public Fteid fteid(InterfaceType type, Teid teid) {
        return new Fteid(type, address, teid);
    }

    public Ipv4Address address() {
        return address;
    }

    /** Gives each peer that has restarted or has long been silent, and so has none of its sessions any more. */
    public void onPeerLost(Consumer<Ipv4Address> listener) {
        whenLost = listener;
    }

    public int restartCounter() {
        return restartCounter;
    }

    public PathMonitor paths() {
        return paths;
    }

    /** Ends with the response, whatever its cause, or with a {@link Timeout}. */
    public <R extends GtpcResponse> Step<R> request(TunnelEndpoint to, GtpcRequest<R> request) {
        return converse(to, request).map(response -> request.responseType().cast(response.message()));
    }

    /** The same, for a request that creates something. What the peer has done after the timeout is there to undo. */
    public <R extends GtpcResponse> Step<R> request(TunnelEndpoint to, GtpcRequest<R> request, Undo<R> undo) {
        return request(to, request, undo, null);
    }

    /** The same, as the answer to a command, if one is given and still waits. */
    public <R extends GtpcResponse> Step<R> request(
            TunnelEndpoint to, GtpcRequest<R> request, Undo<R> undo, @Nullable Exchange command) {
        Exchange answered =
                command != null && command.peer().address().equals(to.address()) && command.trigger() ? command : null;
        GtpcPdu pdu = answered == null
                ? numbered(to, request)
                : Gtpc.encode(request, to.teid(), answered.pdu().sequence());
        Class<R> kind = request.responseType();
        return sendReliably(answered == null ? to.address().port(GtpcPdu.PORT) : answered.peer(), pdu, kind)
                .recover(Timeout.class, timeout -> {
                    env.within(config.patience().multipliedBy(2), "it never came", await(to.address(), pdu, kind))
                            .map(late -> Rejection.unlessAccepted(kind.cast(late.message())))
                            .whenEnded(undo.accepted(), failure -> {
                                if (failure instanceof Timeout) {
                                    undo.unanswered().run();
                                }
                            });
                    return Step.failed(timeout);
                })
                .map(response -> kind.cast(response.message()));
    }

    public Insistence insist() {
        return insistence;
    }

    /** A request whose response must be acknowledged in turn, by replying to the exchange that it comes in. */
    public Step<Exchange> converse(TunnelEndpoint to, GtpcRequest<?> request) {
        return sendReliably(to.address().port(GtpcPdu.PORT), numbered(to, request), request.responseType());
    }

    /**
     * Sends a command until the request that it triggers comes, which then goes to the handler like any other. A failure
     * indication fails the step with its cause.
     *
     * @param origin the command that this one passes on
     */
    public Step<Void> command(TunnelEndpoint to, GtpcCommand command, @Nullable Exchange origin) {
        sequence = (sequence + 1) % SEQUENCES;
        GtpcPdu pdu = Gtpc.encode(command, to.teid(), SEQUENCES | sequence);
        Step<Exchange> answer = sendReliably(
                to.address().port(GtpcPdu.PORT),
                pdu,
                command.failure(Cause.REQUEST_REJECTED).getClass());
        Reply trigger = new Reply(to.address(), pdu.sequence(), TRIGGERED);
        awaited.put(trigger, answer);
        return answer.always(() -> awaited.remove(trigger)).thenDo(exchange -> {
            if (exchange.message() instanceof GtpcResponse refusal) {
                throw new Rejection(refusal.cause().relayed(), pdu.name() + " is refused with " + refusal.cause());
            }
            exchange.setOrigin(origin);
        });
    }

    /** Sends a message that has no reply. */
    public void tell(TunnelEndpoint to, GtpcMessage message) {
        GtpcPdu pdu = numbered(to, message);
        send(to.address().port(GtpcPdu.PORT), pdu.name(), null, pdu.encode());
    }

    Step<Exchange> sendReliably(Endpoint to, GtpcPdu pdu, Class<? extends GtpcResponse> reply) {
        if (unanswered.getOrDefault(to.address(), 0) >= MOST_UNANSWERED) {
            return Step.failed(new Timeout("too many requests wait for " + to.address()));
        }
        unanswered.merge(to.address(), 1, Integer::sum);
        Octets datagram = pdu.encode();
        String name = pdu.name();
        return env.repeat(
                        () -> send(to, name, null, datagram),
                        config.t3(),
                        config.n3() + 1,
                        to.address() + " did not answer " + name,
                        await(to.address(), pdu, reply))
                .always(() -> unanswered.computeIfPresent(to.address(), (_, count) -> count == 1 ? null : count - 1));
    }

    /** It holds on to nothing but its arguments. */
    Runnable sender(Endpoint to, String name, Cause cause, Octets datagram) {
        return () -> send(to, name, cause, datagram);
    }

    private void send(Endpoint to, String name, @Nullable Cause cause, Octets datagram) {
        Cause refusal = cause == null || cause.isAccepted() ? null : cause;
        env.tap()
                .send(
                        env.name(),
                        to.address().toString(),
                        Signal.Protocol.GTPC,
                        List.of(name),
                        refusal,
                        () -> datagram,
                        () -> {
                            env.tap().traces().sent(Signal.Protocol.GTPC, to.address(), datagram);
                            socket.send(to, datagram);
                        });
    }

    private GtpcPdu numbered(TunnelEndpoint to, GtpcMessage message) {
        sequence = (sequence + 1) % SEQUENCES;
        return Gtpc.encode(message, to.teid(), sequence).withRecovery(restartCounter);
    }

    private Step<Exchange> await(Ipv4Address peer, GtpcPdu sent, Class<? extends GtpcResponse> kind) {
        Reply reply = new Reply(peer, sent.sequence(), kind.getSimpleName());
        Step<Exchange> step = new Step<>();
        awaited.put(reply, step);
        return step.always(() -> awaited.remove(reply, step));
    }

    private void received(Endpoint from, Octets datagram) {
        env.tap().traces().received(Signal.Protocol.GTPC, from.address(), datagram);
        GtpcPdu first;
        try {
            first = GtpcPdu.decode(datagram);
        } catch (GtpcException e) {
            LOG.debug("GTP-C from {}: {}", from, e.getMessage());
            e.reply().ifPresent(reply -> send(from, reply.name(), e.cause(), reply.encode()));
            return;
        }
        for (GtpcPdu pdu = first; pdu != null; pdu = pdu.piggybacked()) {
            GtpcPdu heard = pdu;
            env.tap()
                    .heard(
                            from.address(),
                            env.name(),
                            Signal.Protocol.GTPC,
                            () -> List.of(heard.name()),
                            null,
                            heard::encode);
            Exchange exchange = new Exchange(this, from, pdu);
            if (pdu.expectsReply() && !recent.admit(exchange, first.piggybacked() == null ? datagram : pdu.encode())) {
                continue;
            }
            pdu.recovery().ifPresent(counter -> noteCounter(exchange, counter));
            if (pdu.isInitial()) {
                requested(exchange);
            } else if (pdu.isTriggered()) {
                responded(exchange);
            }
        }
        // Without its counter, the peer's next restart would pass unseen.
        if (!restarts.knows(from.address())) {
            paths.probe(from.address());
        }
    }

    /** What a restarted peer has left is dropped before its message is acted on. */
    private void noteCounter(Exchange exchange, int counter) {
        Ipv4Address peer = exchange.peer().address();
        boolean fresh =
                awaited.containsKey(new Reply(peer, exchange.pdu().sequence(), EchoResponse.class.getSimpleName()))
                        && !exchange.pdu().isInitial();
        switch (restarts.note(peer, counter, fresh)) {
            case RESTARTED -> lose(peer, "has restarted");
            case DOUBTFUL -> paths.probe(peer);
            case NONE -> {}
        }
    }

    private void lose(Ipv4Address peer, String how) {
        LOG.warn("GTP-C peer {} {}, so the sessions with it end", peer, how);
        whenLost.accept(peer);
    }

    private void requested(Exchange exchange) {
        try {
            exchange.decode();
        } catch (GtpcException e) {
            LOG.debug("{} from {}: {}", exchange.pdu().name(), exchange.peer(), e.getMessage());
            exchange.reject(e.cause());
            return;
        }
        Step<Exchange> command =
                awaited.get(new Reply(exchange.peer().address(), exchange.pdu().sequence(), TRIGGERED));
        if (command != null && exchange.pdu().isTriggered()) {
            command.succeed(exchange);
        }
        if (exchange.message() instanceof EchoRequest) {
            exchange.reply(Teid.ZERO, new EchoResponse(restartCounter));
        } else {
            handler.handle(exchange);
        }
    }

    private void responded(Exchange exchange) {
        GtpcPdu pdu = exchange.pdu();
        Step<Exchange> waiting = awaited.get(new Reply(exchange.peer().address(), pdu.sequence(), pdu.name()));
        if (waiting == null) {
            return;
        }
        try {
            exchange.decode();
        } catch (GtpcException e) {
            waiting.fail(
                    new Failure(exchange.peer().address() + " sent a faulty " + pdu.name() + ": " + e.getMessage()));
            return;
        }
        if (exchange.teid().equals(Teid.ZERO)
                && exchange.message() instanceof GtpcResponse response
                && response.cause().is(Cause.CONTEXT_NOT_FOUND)) {
            // It may have lost them all.
            paths.probe(exchange.peer().address());
        }
        waiting.succeed(exchange);
    }
}
