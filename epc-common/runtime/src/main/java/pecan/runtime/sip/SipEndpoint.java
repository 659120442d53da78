package pecan.runtime.sip;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.sip.Sip;
import pecan.protocols.sip.SipException;
import pecan.protocols.sip.SipMessage;
import pecan.protocols.sip.SipRequest;
import pecan.protocols.sip.SipResponse;
import pecan.protocols.sip.Status;
import pecan.runtime.capture.Signal;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** Sends and receives SIP, so that its user sees each request once and each response in the step that waits for it. */
public final class SipEndpoint {
    /** RFC 3261 §17.1.1.1. */
    public static final Duration T1 = ofMillis(500);

    /** Timers B, F, H and J. */
    public static final Duration PATIENCE = T1.multipliedBy(64);

    static final Duration T2 = ofSeconds(4);

    private static final Logger LOG = LoggerFactory.getLogger(SipEndpoint.class);
    private static final int MOST_TRANSACTIONS = 200_000;

    /** The way to the peers. */
    public interface Carrier {
        /** The address that a peer reaches this endpoint at. */
        Endpoint seenBy(Endpoint peer);

        void send(Endpoint to, Octets datagram);
    }

    public interface Handler {
        void requested(ServerTransaction transaction);

        /** The ACK of a success, which is in no transaction. It may come more than once. */
        void acknowledged(SipRequest ack, Endpoint from);
    }

    private record Id(Endpoint peer, String branch, String method) {
        static Id of(Endpoint peer, SipMessage message) {
            return new Id(peer, message.branch(), message.cseq().method());
        }

        Id ofInvite() {
            return new Id(peer, branch, SipRequest.INVITE);
        }
    }

    private final Environment env;
    private final String name;
    private final Carrier carrier;
    private final Handler handler;
    private final Map<Id, ClientTransaction> clients = new HashMap<>();
    private final Map<Id, ServerTransaction> servers = new HashMap<>();
    private Function<Endpoint, String> peerNames = peer -> peer.address().toString();
    private long dropped;

    /** @param name its own in call flows */
    public SipEndpoint(Environment env, String name, Carrier carrier, Handler handler) {
        this.env = env;
        this.name = name;
        this.carrier = carrier;
        this.handler = handler;
    }

    /** How call flows name its peers. By default, as their addresses are named. */
    public void namePeers(Function<Endpoint, String> names) {
        peerNames = names;
    }

    /** For tags, branches and Call-IDs. */
    public String token() {
        return Long.toString(env.random().nextLong() >>> 1, Character.MAX_RADIX);
    }

    /** How many datagrams were not SIP, or found no room. */
    public long dropped() {
        return dropped;
    }

    /** Ends with the final response, or with a {@link Timeout}. */
    public Step<SipResponse> request(Endpoint to, SipRequest request) {
        return start(to, request, _ -> {}).outcome();
    }

    /** @param progress gets the provisional responses, and each success that comes after the first */
    public ClientTransaction start(Endpoint to, SipRequest request, Consumer<SipResponse> progress) {
        return open(to, withVia(to, request, token()), progress);
    }

    /** Sends the ACK of a success. One that is repeated has the same branch, by which its peer knows it (§16.11). */
    public void acknowledge(Endpoint to, SipRequest ack) {
        send(
                to,
                withVia(
                        to,
                        ack,
                        UUID.nameUUIDFromBytes(Sip.encode(ack).toArray()).toString()));
    }

    /** Sends now and again at doubling intervals, up to the longest, until the step ends or {@link #PATIENCE} is over. */
    public <T> Step<T> insist(Runnable send, Duration longest, String reason, Step<T> answer) {
        return insist(send, wait -> doubled(wait, longest), reason, answer);
    }

    /** @param next gives each wait from the one before */
    <T> Step<T> insist(Runnable send, UnaryOperator<Duration> next, String reason, Step<T> answer) {
        repeat(send, T1, next, answer);
        return env.within(PATIENCE, reason, answer);
    }

    static Duration doubled(Duration wait, Duration longest) {
        return Collections.min(List.of(wait.multipliedBy(2), longest));
    }

    private void repeat(Runnable send, Duration wait, UnaryOperator<Duration> next, Step<?> answer) {
        answer.always(env.schedule(wait, () -> repeat(send, next.apply(wait), next, answer))::cancel);
        send.run();
    }

    public void received(Endpoint from, Octets datagram) {
        env.tap().traces().received(Signal.Protocol.SIP, from.address(), datagram);
        SipMessage message;
        try {
            message = Sip.decode(datagram);
        } catch (SipException e) {
            LOG.debug("SIP from {}: {}", from, e.getMessage());
            dropped++;
            e.reply().ifPresent(reply -> transmit(from, reply, null));
            return;
        }
        Id id = Id.of(from, message);
        switch (message) {
            case SipResponse response ->
                Optional.ofNullable(clients.get(id)).ifPresent(client -> client.received(response));
            case SipRequest ack
            when ack.is(SipRequest.ACK) -> {
                ServerTransaction invite = servers.get(id.ofInvite());
                if (invite == null || !invite.absorbsAck()) {
                    handler.acknowledged(ack, from);
                }
            }
            case SipRequest request -> requested(id, request);
        }
    }

    private void requested(Id id, SipRequest request) {
        ServerTransaction known = servers.get(id);
        if (known != null) {
            known.repeatResponse();
            return;
        }
        if (servers.size() >= MOST_TRANSACTIONS) {
            dropped++;
            send(id.peer(), request.response(Status.SERVICE_UNAVAILABLE, token()));
            return;
        }
        ServerTransaction transaction = new ServerTransaction(this, id.peer(), request, () -> servers.remove(id));
        servers.put(id, transaction);
        if (request.is(SipRequest.CANCEL)) {
            ServerTransaction invite = servers.get(id.ofInvite());
            transaction.respond(
                    invite == null
                            ? transaction.response(Status.NO_SUCH_CALL)
                            : request.response(Status.OK, invite.tag()));
            Optional.ofNullable(invite).ifPresent(ServerTransaction::cancel);
        } else {
            transaction.guarded(() -> handler.requested(transaction));
        }
    }

    ClientTransaction open(Endpoint to, SipRequest request, Consumer<SipResponse> progress) {
        Id id = Id.of(to, request);
        ClientTransaction transaction = new ClientTransaction(this, to, request, progress);
        clients.put(id, transaction);
        transaction.start(() -> clients.remove(id));
        return transaction;
    }

    Environment env() {
        return env;
    }

    void send(Endpoint to, SipMessage message) {
        String method = message.cseq().method();
        transmit(
                to,
                message,
                message instanceof SipResponse response
                                && !response.isProvisional()
                                && SipRequest.METHODS.contains(method)
                        ? method
                        : null);
    }

    private void transmit(Endpoint to, SipMessage message, @Nullable String detail) {
        env.tap()
                .send(
                        name,
                        peerNames.apply(to),
                        Signal.Protocol.SIP,
                        List.of(message.name()),
                        detail,
                        () -> Sip.encode(message),
                        () -> {
                            Octets datagram = Sip.encode(message);
                            env.tap().traces().sent(Signal.Protocol.SIP, to.address(), datagram);
                            carrier.send(to, datagram);
                        });
    }

    private SipRequest withVia(Endpoint to, SipRequest request, String branch) {
        return request.with(
                request.headers().onTop("Via", "SIP/2.0/UDP " + carrier.seenBy(to) + ";branch=z9hG4bK" + branch));
    }
}
