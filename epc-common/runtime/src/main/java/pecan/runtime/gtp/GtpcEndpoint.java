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

    /** Takes each request once, however often it is sent. */
    public interface Handler {
        void handle(Exchange exchange);
    }

    private record Pending(Ipv4Address peer, Class<? extends GtpcResponse> kind, Step<GtpcResponse> response) {}

    private final Environment env;
    private final GtpConfig config;
    private final Ipv4Address address;
    private final Handler handler;
    private final Network.UdpSocket socket;
    private final Map<Integer, Pending> pending = new HashMap<>();
    private final RecentRequests recent;
    private final PathMonitor paths;
    private final int restartCounter;
    private int sequence;

    public GtpcEndpoint(Environment env, Ipv4Address address, GtpConfig config, Handler handler) {
        this.env = env;
        this.config = config;
        this.address = address;
        this.handler = handler;
        recent = new RecentRequests(env, config.patience().plus(config.t3()));
        restartCounter = (int) env.now().getEpochSecond() & 0xff;
        sequence = env.random().nextInt(SEQUENCES);
        paths = new PathMonitor(
                env,
                config,
                "GTP-C",
                peer -> request(new TunnelEndpoint(peer, Teid.ZERO), new EchoRequest(restartCounter)));
        socket = env.network().bindUdp(address.port(GtpcPdu.PORT), this::received);
    }

    public Fteid fteid(InterfaceType type, Teid teid) {
        return new Fteid(type, address, teid);
    }

    public int restartCounter() {
        return restartCounter;
    }

    public PathMonitor paths() {
        return paths;
    }

    /** Ends with the response, whatever its cause, or with a {@link Timeout}. */
    public <R extends GtpcResponse> Step<R> request(TunnelEndpoint to, GtpcRequest<R> request) {
        return request(to, request, null);
    }

    /** The same, for a request that creates something. An acceptance that comes after the timeout is there to undo. */
    public <R extends GtpcResponse> Step<R> request(
            TunnelEndpoint to, GtpcRequest<R> request, @Nullable Consumer<R> undo) {
        sequence = (sequence + 1) % SEQUENCES;
        int number = sequence;
        Octets datagram = Gtpc.encode(request, to.teid(), number).encode();
        String name = request.getClass().getSimpleName();
        Step<GtpcResponse> response = new Step<>();
        pending.put(number, new Pending(to.address(), request.responseType(), response));
        Runnable send = () -> send(to.address().port(GtpcPdu.PORT), name, null, datagram);
        return env.repeat(send, config.t3(), config.n3() + 1, to.address() + " did not answer " + name, response)
                .always(() -> pending.remove(number))
                .map(request.responseType()::cast)
                .recover(Timeout.class, timeout -> {
                    if (undo != null) {
                        awaitLate(number, to.address(), request.responseType()).thenDo(undo);
                    }
                    return Step.failed(timeout);
                });
    }

    private <R extends GtpcResponse> Step<R> awaitLate(int number, Ipv4Address peer, Class<R> kind) {
        Step<GtpcResponse> response = new Step<>();
        pending.put(number, new Pending(peer, kind, response));
        return env.within(config.patience().multipliedBy(2), "it never came", response)
                .always(() -> pending.remove(number))
                .map(kind::cast)
                .map(Rejection::unlessAccepted);
    }

    void send(Endpoint to, String name, @Nullable Cause cause, Octets datagram) {
        Cause refusal = cause == null || cause.isAccepted() ? null : cause;
        env.tap()
                .send(
                        env.name(),
                        to.address().toString(),
                        Signal.Protocol.GTPC,
                        List.of(name),
                        refusal,
                        () -> socket.send(to, datagram));
    }

    private void received(Endpoint from, Octets datagram) {
        GtpcPdu first;
        try {
            first = GtpcPdu.decode(datagram);
        } catch (GtpcException e) {
            LOG.debug("GTP-C from {}: {}", from, e.getMessage());
            e.reply().ifPresent(reply -> send(from, reply.name(), e.cause(), reply.encode()));
            return;
        }
        for (GtpcPdu pdu = first; pdu != null; pdu = pdu.piggybacked()) {
            if (pdu.isInitial()) {
                requested(from, pdu);
            } else if (pdu.isTriggered()) {
                responded(from, pdu);
            }
        }
    }

    private void requested(Endpoint from, GtpcPdu pdu) {
        Exchange exchange = new Exchange(this, from, pdu);
        Exchange original = recent.remember(exchange);
        if (original != null) {
            original.repeatReply();
            return;
        }
        try {
            exchange.decode();
        } catch (GtpcException e) {
            LOG.debug("{} from {}: {}", pdu.name(), from, e.getMessage());
            exchange.reject(e.cause());
            return;
        }
        if (exchange.message() instanceof EchoRequest) {
            exchange.reply(Teid.ZERO, new EchoResponse(restartCounter));
        } else {
            handler.handle(exchange);
        }
    }

    private void responded(Endpoint from, GtpcPdu pdu) {
        Pending waiting = pending.get(pdu.sequence());
        if (waiting == null || !waiting.peer().equals(from.address())) {
            return;
        }
        GtpcMessage message;
        try {
            message = Gtpc.decode(pdu);
        } catch (GtpcException e) {
            waiting.response()
                    .fail(new Failure(from.address() + " sent a faulty " + pdu.name() + ": " + e.getMessage()));
            return;
        }
        if (waiting.kind().isInstance(message)) {
            waiting.response().succeed(waiting.kind().cast(message));
        }
    }
}
