package pecan.runtime.diameter;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Diameter;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterException;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.DiameterUri;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.Transport;
import pecan.protocols.diameter.base.Capabilities;
import pecan.protocols.diameter.base.CapabilitiesExchangeAnswer;
import pecan.protocols.diameter.base.CapabilitiesExchangeRequest;
import pecan.protocols.diameter.base.DeviceWatchdogAnswer;
import pecan.protocols.diameter.base.DeviceWatchdogRequest;
import pecan.protocols.diameter.base.DisconnectCause;
import pecan.protocols.diameter.base.DisconnectPeerAnswer;
import pecan.protocols.diameter.base.DisconnectPeerRequest;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.text.Printable;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Network;
import pecan.runtime.world.Timer;

/** One transport connection to a peer, from the capabilities exchange (RFC 6733 §5.3) to the disconnect (§5.4). */
final class Connection implements Network.TcpHandler {
    private static final Logger LOG = LoggerFactory.getLogger(Connection.class);

    /** In each direction. */
    static final int MOST_UNANSWERED = 65_536;

    private final Environment env;
    private final LocalPeer local;
    private final PeerTable table;
    private final Wire wire;
    private final @Nullable Hop dialled;
    private final Watchdog watchdog;
    private final Map<Integer, Step<DiameterPdu>> pending = new LinkedHashMap<>();
    private final Step<Connection> ready = new Step<>();
    private final Step<String> ended = new Step<>();
    private @Nullable Envelope peer;
    private Capabilities capabilities = Capabilities.NONE;
    private @Nullable DisconnectCause farewell;
    private boolean open;
    private int hopByHop;
    private int serving;
    private Timer timer;

    /** @param dialled null if the peer has connected */
    Connection(Environment env, LocalPeer local, PeerTable table, Transport transport, @Nullable Hop dialled) {
        this.env = env;
        this.local = local;
        this.table = table;
        this.dialled = dialled;
        wire = new Wire(env, transport);
        watchdog = new Watchdog(env, local.config().watchdog(), this);
        hopByHop = env.random().nextInt();
        timer = env.schedule(local.config().timeout(), () -> close("no capabilities exchange in time"));
    }

    @Nullable
    Hop dialled() {
        return dialled;
    }

    boolean hasBeenOpen() {
        return open;
    }

    /** Whether it may be given requests. */
    boolean isUsable() {
        return open && farewell == null && !ended.hasEnded() && watchdog.state() == Watchdog.State.OKAY;
    }

    /** In lower case. */
    String peerHost() {
        return requireNonNull(peer).originHost();
    }

    String peerRealm() {
        return requireNonNull(peer).originRealm();
    }

    Ipv4Address peerAddress() {
        return wire.remote().address();
    }

    /** Where another node would reach the peer. */
    DiameterUri uri() {
        Transport transport = wire.transport();
        return new DiameterUri(peerHost(), dialled != null ? wire.remote().port() : transport.port(), transport);
    }

    Capabilities capabilities() {
        return capabilities;
    }

    Watchdog watchdog() {
        return watchdog;
    }

    /** Why either end has taken its leave; null if neither has. */
    @Nullable
    DisconnectCause farewell() {
        return farewell;
    }

    /** Ends when it is first usable, and fails if it ends before that. */
    Step<Connection> ready() {
        return ready.shielded();
    }

    /** Gives the reason. */
    Step<String> ended() {
        return ended;
    }

    /** Sends a request under a Hop-by-Hop Identifier of this connection's. */
    Step<DiameterPdu> exchange(DiameterPdu request) {
        if (pending.size() >= MOST_UNANSWERED) {
            return Step.failed(new Refusal(Result.TOO_BUSY, "too many requests wait for " + Printable.of(peerHost())));
        }
        int id = ++hopByHop;
        Step<DiameterPdu> answer = new Step<>();
        pending.put(id, answer);
        env.within(local.patience(), "no answer to " + request.name(), answer).always(() -> pending.remove(id));
        wire.send(request.withHopByHop(id));
        return answer;
    }

    Step<Void> disconnect() {
        Step<?> answer = isUsable()
                ? exchange(local.request(new DisconnectPeerRequest(DisconnectCause.REBOOTING)))
                : Step.done();
        farewell = DisconnectCause.REBOOTING;
        return answer.ignoreValue().onFailure(unanswered -> Step.done()).always(() -> close("this node is stopping"));
    }

    void sendWatchdog() {
        wire.send(local.request(new DeviceWatchdogRequest(local.stateId())).withHopByHop(++hopByHop));
    }

    void watchdogChanged(Watchdog.State state) {
        if (state == Watchdog.State.SUSPECT) {
            LOG.warn("Diameter peer {} is suspect: it has not answered a watchdog", Printable.of(peerHost()));
            failPending("the Diameter peer " + Printable.of(peerHost()) + " is silent");
        } else {
            LOG.info("Diameter peer {} is up", Printable.of(peerHost()));
            ready.succeed(this);
        }
    }

    void close(String reason) {
        if (ended.hasEnded()) {
            return;
        }
        if (open) {
            LOG.atLevel(farewell != null ? org.slf4j.event.Level.INFO : org.slf4j.event.Level.WARN)
                    .log("Diameter peer {} is down: {}", Printable.of(peerHost()), reason);
        }
        timer.cancel();
        watchdog.stop();
        ended.succeed(reason);
        wire.close();
        ready.fail(new Failure(reason));
        failPending("the Diameter connection ended: " + reason);
    }

    @Override
    public void opened(Network.TcpConnection connection) {
        wire.open(connection);
        if (ended.hasEnded()) {
            wire.close();
        } else if (dialled != null) {
            exchange(local.request(new CapabilitiesExchangeRequest(local.capabilities())))
                    .thenDo(answer -> capabilitiesAnswered(answer, dialled))
                    .whenEnded(done -> {}, failure -> close(failure.reason()));
        }
    }

    @Override
    public void received(Octets data) {
        List<Octets> messages;
        try {
            messages = wire.receive(data);
        } catch (DiameterException e) {
            close("it does not send Diameter: " + e.getMessage());
            return;
        }
        for (Octets message : messages) {
            if (!ended.hasEnded()) {
                watchdog.heard();
                dispatch(message);
            }
        }
    }

    @Override
    public void closed(String reason) {
        if (dialled == null && !ended.hasEnded() && reason.startsWith("TLS")) {
            LOG.warn("a Diameter peer is refused: {}", reason);
        }
        close(reason);
    }

    private void capabilitiesAnswered(DiameterPdu pdu, Hop hop) {
        CapabilitiesExchangeAnswer answer = DiameterNode.read(pdu, CapabilitiesExchangeAnswer.class);
        if (answer.result().equals(Result.ELECTION_LOST)) {
            // It may be a peer that has a connection already, under a name that this node did not know for it.
            pdu.originHost().ifPresent(host -> table.learn(hop, host.toLowerCase(Locale.ROOT)));
        }
        if (!answer.result().isSuccess()) {
            throw new Failure("it refuses this node with " + answer.result());
        }
        if (pdu.originHost().isEmpty() || pdu.originRealm().isEmpty()) {
            throw new Failure("its answer has no Origin-Host or Origin-Realm");
        }
        identify(Envelope.of(pdu), answer.capabilities());
        if (hop.host() != null && !hop.host().equals(peerHost())) {
            throw new Failure("it calls itself " + Printable.of(peerHost())
                    + "; if it is someone else's node, name it under external");
        }
        requireFit();
        open(table.confirm(this));
    }

    private void capabilitiesAsked(DiameterPdu pdu, Capabilities theirs) {
        identify(Envelope.of(pdu), theirs);
        Step.start(() -> {
                    table.requireKnown(this);
                    requireFit();
                    return table.elect(this);
                })
                .whenEnded(
                        won -> {
                            if (!ended.hasEnded()) {
                                answer(pdu, new CapabilitiesExchangeAnswer(Result.SUCCESS, local.capabilities()));
                                table.enter(this);
                                open(false);
                            }
                        },
                        failure -> {
                            Result result = Refusal.resultOf(failure);
                            LOG.atLevel(
                                            result.equals(Result.ELECTION_LOST)
                                                    ? org.slf4j.event.Level.DEBUG
                                                    : org.slf4j.event.Level.WARN)
                                    .log(
                                            "Diameter peer {} at {} is refused: {}",
                                            Printable.of(peerHost()),
                                            peerAddress(),
                                            failure.reason());
                            wire.send(
                                    result.isProtocolError()
                                            ? local.error(pdu, result)
                                            : local.answer(
                                                    pdu, new CapabilitiesExchangeAnswer(result, local.capabilities())));
                            close(failure.reason());
                        });
    }

    private void identify(Envelope origin, Capabilities theirs) {
        peer = new Envelope(
                origin.originHost().toLowerCase(Locale.ROOT),
                origin.originRealm().toLowerCase(Locale.ROOT));
        capabilities = theirs;
    }

    private void requireFit() {
        if (peerHost().equals(local.host())) {
            throw new Refusal(Result.UNKNOWN_PEER, "it has this node's own identity");
        }
        if (wire.transport() != Transport.TLS && table.mustUseTls(peerHost())) {
            throw new Refusal(Result.UNKNOWN_PEER, "it must use TLS");
        }
        if (!wire.mayBe(peerHost())) {
            throw new Refusal(Result.UNKNOWN_PEER, "its certificate is not for " + Printable.of(peerHost()));
        }
        if (!local.sharesApplicationWith(capabilities)) {
            throw new Refusal(Result.NO_COMMON_APPLICATION, "it has no application in common with this node");
        }
    }

    private void open(boolean afterFailure) {
        open = true;
        timer.cancel();
        watchdog.start(afterFailure);
        if (!afterFailure) {
            watchdogChanged(Watchdog.State.OKAY);
        }
    }

    private void dispatch(Octets message) {
        DiameterPdu pdu = null;
        try {
            pdu = wire.read(message);
            if (pdu.isRequest()) {
                serve(pdu);
            } else if (pdu.command() == DeviceWatchdogRequest.COMMAND.code() && open) {
                watchdog.answered();
            } else if (pending.containsKey(pdu.hopByHop())) {
                pending.get(pdu.hopByHop()).succeed(pdu);
            }
        } catch (DiameterException e) {
            DiameterPdu faulty = e.readablePart().orElse(pdu);
            if (faulty != null && faulty.isRequest()) {
                wire.send(Diameter.error(faulty, e, local.host(), local.realm()));
            }
            if (faulty == null || !open) {
                close("a faulty message: " + e.getMessage());
            }
        }
    }

    private void serve(DiameterPdu pdu) {
        if (!open && (peer != null || dialled != null || pdu.command() != CapabilitiesExchangeRequest.COMMAND.code())) {
            close("it sent " + pdu.name() + " before a capabilities exchange");
        } else if (open && pdu.applicationId() != Application.BASE.id()) {
            if (serving >= MOST_UNANSWERED) {
                wire.send(local.error(pdu, Result.TOO_BUSY));
                return;
            }
            Step<DiameterPdu> answer = table.serve(this, pdu);
            serving++;
            answer.always(() -> serving--).whenEnded(wire::send, failure -> {
                LOG.info("{} refused: {}", pdu.name(), failure.reason());
                wire.send(local.error(pdu, Refusal.resultOf(failure)));
            });
        } else {
            serveNeighbour(pdu, Diameter.decodeRequest(pdu));
        }
    }

    private void serveNeighbour(DiameterPdu pdu, DiameterRequest<?> request) {
        switch (request) {
            case CapabilitiesExchangeRequest(Capabilities theirs) when !open -> capabilitiesAsked(pdu, theirs);
            case CapabilitiesExchangeRequest _ ->
                answer(pdu, new CapabilitiesExchangeAnswer(Result.SUCCESS, local.capabilities()));
            case DisconnectPeerRequest(DisconnectCause cause) -> {
                // The peer closes once it has the answer.
                farewell = cause;
                answer(pdu, new DisconnectPeerAnswer(Result.SUCCESS));
                timer.cancel();
                timer = env.schedule(local.config().timeout(), () -> close("it took its leave"));
            }
            default -> answer(pdu, new DeviceWatchdogAnswer(Result.SUCCESS, local.stateId()));
        }
    }

    private void answer(DiameterPdu request, DiameterAnswer answer) {
        wire.send(local.answer(request, answer));
    }

    private void failPending(String reason) {
        List.copyOf(pending.values()).forEach(answer -> answer.fail(new Failure(reason)));
    }
}
