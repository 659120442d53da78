package pecan.protocols.sctp;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.sctp.Chunk.Abort;
import pecan.protocols.sctp.Chunk.CookieAck;
import pecan.protocols.sctp.Chunk.CookieEcho;
import pecan.protocols.sctp.Chunk.Data;
import pecan.protocols.sctp.Chunk.Heartbeat;
import pecan.protocols.sctp.Chunk.HeartbeatAck;
import pecan.protocols.sctp.Chunk.Init;
import pecan.protocols.sctp.Chunk.InitAck;
import pecan.protocols.sctp.Chunk.OperationError;
import pecan.protocols.sctp.Chunk.Sack;
import pecan.protocols.sctp.Chunk.Shutdown;
import pecan.protocols.sctp.Chunk.ShutdownAck;
import pecan.protocols.sctp.Chunk.ShutdownComplete;
import pecan.protocols.sctp.Chunk.Unknown;

/** An association with one peer: the state machine of §4. */
public final class Association implements SctpAssociation {
    enum State {
        COOKIE_WAIT,
        COOKIE_ECHOED,
        ESTABLISHED,
        SHUTDOWN_PENDING,
        SHUTDOWN_SENT,
        SHUTDOWN_RECEIVED,
        SHUTDOWN_ACK_SENT,
        CLOSED
    }

    private final SctpEndpoint endpoint;
    private final SctpListener listener;
    private final Endpoint peer;
    private final Offer ours;
    private final long tieTags;
    private final Route route;
    private final Exchange exchange;
    private State state = State.COOKIE_WAIT;
    private @Nullable Offer theirs;
    private @Nullable Transfer transfer;

    Association(SctpEndpoint endpoint, SctpListener listener, Endpoint carrier, int peerPort, Offer ours) {
        this.endpoint = endpoint;
        this.listener = listener;
        this.peer = carrier.address().port(peerPort);
        this.ours = ours;
        this.tieTags = endpoint.host().random().nextLong() | 1;
        this.route = new Route(
                endpoint.host(),
                endpoint.settings(),
                endpoint.localPort(),
                carrier,
                peerPort,
                () -> abort(List.of(), DownReason.UNREACHABLE));
        this.exchange = new Exchange(endpoint.host(), route);
    }

    @Override
    public Endpoint peer() {
        return peer;
    }

    /** The peer's IP address, and the UDP port that its last verified packet came from. */
    public Endpoint carrier() {
        return route.carrier();
    }

    @Override
    public int outboundStreams() {
        return transfer == null ? 0 : transfer.sender().streams();
    }

    @Override
    public boolean send(int stream, int ppid, Octets message) {
        if (message.isEmpty() || message.length() > SctpSettings.MAX_MESSAGE) {
            throw new IllegalArgumentException("expected a message of 1 to " + SctpSettings.MAX_MESSAGE + " octets");
        }
        if (state != State.ESTABLISHED || transfer == null) {
            return false;
        }
        boolean taken = transfer.sender().enqueue(Objects.checkIndex(stream, outboundStreams()), ppid, message);
        proceed();
        return taken;
    }

    @Override
    public void shutdown() {
        if (isConnecting()) {
            abort();
        } else if (state == State.ESTABLISHED) {
            state = State.SHUTDOWN_PENDING;
            proceed();
        }
    }

    @Override
    public void abort() {
        abort(List.of(Tlv.of(Tlv.USER_INITIATED_ABORT)), DownReason.ABORTED);
    }

    @Override
    public String toString() {
        return "SCTP association with " + peer;
    }

    State state() {
        return state;
    }

    boolean isConnecting() {
        return state == State.COOKIE_WAIT || state == State.COOKIE_ECHOED;
    }

    SctpListener listener() {
        return listener;
    }

    Offer ours() {
        return ours;
    }

    int peerTag() {
        return route.peerTag();
    }

    /** The nonce that ties a restarted peer's cookie to this association (§5.2.2). */
    long tieTags() {
        return state == State.COOKIE_WAIT ? 0 : tieTags;
    }

    void initiate() {
        state = State.COOKIE_WAIT;
        route.flush();
        route.setPeerTag(0);
        exchange.begin(new Init(ours, List.of()));
    }

    /** Takes a valid cookie that bears our tag, whether first, crossed with our own or repeated (§5.2.4 B and D). */
    void acceptCookie(Endpoint carrier, Offer offer) {
        if (state == State.CLOSED) {
            return;
        }
        route.setCarrier(carrier);
        route.setPeerTag(offer.tag());
        route.add(new CookieAck());
        if (isConnecting()) {
            establish(offer);
        }
    }

    void repeatShutdownAck() {
        exchange.repeat();
    }

    void receive(Endpoint carrier, Packet packet) {
        try {
            for (Chunk chunk : packet.chunks()) {
                if (state == State.CLOSED || !verifies(packet.tag(), chunk)) {
                    break;
                }
                route.setCarrier(carrier);
                if (chunk instanceof Unknown(Tlv unknown)) {
                    report(unknown);
                    if (!unknown.skippable()) {
                        break;
                    }
                } else if (chunk instanceof Abort) {
                    // A peer that has finished shutting down answers our stragglers so, when nothing is left to lose.
                    close(state == State.SHUTDOWN_ACK_SENT ? DownReason.SHUTDOWN : DownReason.PEER_ABORTED);
                } else if (transfer == null) {
                    receiveWhileConnecting(chunk);
                } else {
                    receiveWhileUp(chunk, transfer);
                }
            }
            if (transfer != null && packet.tag() == ours.tag() && packet.contains(Data.class)) {
                acknowledgeData(transfer.receiver());
            }
            proceed();
        } catch (Violation violation) {
            abort(List.of(violation.errorCause()), DownReason.PROTOCOL_VIOLATION);
        }
    }

    /** The one way out: stops every timer, leaves the endpoint and tells the listener. */
    void close(DownReason reason) {
        state = State.CLOSED;
        exchange.end();
        if (transfer != null) {
            transfer.stop();
            transfer = null;
        }
        endpoint.forget(this);
        listener.down(this, reason);
    }

    /** §8.5. */
    private boolean verifies(int tag, Chunk chunk) {
        boolean reflected = (chunk instanceof Abort abort && abort.reflected())
                || (chunk instanceof ShutdownComplete complete && complete.reflected());
        return tag == (reflected ? route.peerTag() : ours.tag());
    }

    private void report(Tlv unknown) {
        boolean fits = unknown.value().length() < endpoint.settings().packetSize() / 2;
        if (unknown.reportable() && fits && state != State.COOKIE_WAIT) {
            route.add(new OperationError(new Tlv(Tlv.UNRECOGNIZED_CHUNK, unknown.encode())));
        }
    }

    private void receiveWhileConnecting(Chunk chunk) {
        switch (chunk) {
            case InitAck ack when state == State.COOKIE_WAIT -> echoCookie(ack);
            case CookieAck _ when state == State.COOKIE_ECHOED -> establish(requireNonNull(theirs));
            case OperationError error
            when state == State.COOKIE_ECHOED -> {
                // §5.2.6. It counts as a timeout, lest a peer that finds every cookie stale keep us here.
                if (Tlv.find(error.causes(), Tlv.STALE_COOKIE).isPresent() && route.survivesTimeout()) {
                    initiate();
                }
            }
            default -> {}
        }
    }

    private void echoCookie(InitAck ack) {
        theirs = ack.offer();
        route.setPeerTag(ack.offer().tag());
        Optional<Tlv> objection = ack.offer().objection(ack.parameters());
        if (objection.isPresent()) {
            throw new Violation(objection.get());
        }
        Tlv cookie = Tlv.find(ack.parameters(), Tlv.STATE_COOKIE)
                .orElseThrow(() -> new Violation(
                        new Tlv(Tlv.MISSING_MANDATORY_PARAMETER, Octets.of(0, 0, 0, 1, 0, Tlv.STATE_COOKIE))));
        state = State.COOKIE_ECHOED;
        CookieEcho echo = new CookieEcho(cookie.value());
        int room = endpoint.settings().packetSize() / 2 - cookie.value().length();
        List<Tlv> unknown = Offer.unrecognized(ack.parameters(), room);
        if (unknown.isEmpty()) {
            exchange.begin(echo);
        } else {
            exchange.begin(echo, new OperationError(new Tlv(Tlv.UNRECOGNIZED_PARAMETERS, Tlv.encodeAll(unknown))));
        }
    }

    private void establish(Offer offer) {
        state = State.ESTABLISHED;
        exchange.end();
        route.answered();
        transfer = Transfer.start(endpoint.host(), endpoint.settings(), route, ours, offer);
        listener.up(this);
    }

    private void receiveWhileUp(Chunk chunk, Transfer up) {
        switch (chunk) {
            case Data data -> deliver(data, up.receiver());
            case Sack sack -> up.sender().acknowledge(sack);
            case Heartbeat heartbeat -> route.add(new HeartbeatAck(heartbeat.info()));
            case HeartbeatAck ack -> up.heartbeats().receive(ack);
            case Shutdown shutdown -> {
                up.sender().acknowledgeUpTo(shutdown.cumulativeTsn());
                state = State.SHUTDOWN_RECEIVED;
            }
            case ShutdownAck _
            when state == State.SHUTDOWN_SENT || state == State.SHUTDOWN_ACK_SENT -> {
                route.sendAlone(new ShutdownComplete(false));
                close(DownReason.SHUTDOWN);
            }
            case ShutdownComplete _ when state == State.SHUTDOWN_ACK_SENT -> close(DownReason.SHUTDOWN);
            default -> {}
        }
    }

    private void deliver(Data data, Receiver receiver) {
        receiver.receive(data);
        for (Data whole = receiver.poll(); whole != null && state != State.CLOSED; whole = receiver.poll()) {
            listener.message(this, whole.stream(), whole.ppid(), whole.payload());
        }
    }

    private void acknowledgeData(Receiver receiver) {
        if (state == State.SHUTDOWN_SENT) {
            route.answered();
            sendShutdown(receiver);
        } else {
            receiver.endOfPacket();
        }
    }

    /** Sends what is due, and takes a shutdown further once nothing is outstanding. */
    private void proceed() {
        if (transfer != null) {
            transfer.transmit();
            if (state == State.SHUTDOWN_PENDING && transfer.sender().isIdle()) {
                state = State.SHUTDOWN_SENT;
                transfer.heartbeats().stop();
                sendShutdown(transfer.receiver());
            } else if (state == State.SHUTDOWN_RECEIVED && transfer.sender().isIdle()) {
                state = State.SHUTDOWN_ACK_SENT;
                transfer.stop();
                exchange.begin(new ShutdownAck());
            }
        }
        if (state != State.CLOSED) {
            route.flush();
        }
    }

    private void sendShutdown(Receiver receiver) {
        receiver.addOwedSack();
        exchange.begin(new Shutdown(receiver.cumulativeTsn()));
    }

    private void abort(List<Tlv> causes, DownReason reason) {
        if (state != State.CLOSED) {
            if (route.peerTag() != 0) {
                route.sendAlone(new Abort(false, causes));
            }
            close(reason);
        }
    }
}
