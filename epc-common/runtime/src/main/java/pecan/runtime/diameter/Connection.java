package pecan.runtime.diameter;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Diameter;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterException;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.base.Capabilities;
import pecan.protocols.diameter.base.CapabilitiesExchangeAnswer;
import pecan.protocols.diameter.base.CapabilitiesExchangeRequest;
import pecan.protocols.diameter.base.DeviceWatchdogAnswer;
import pecan.protocols.diameter.base.DeviceWatchdogRequest;
import pecan.protocols.diameter.base.DisconnectCause;
import pecan.protocols.diameter.base.DisconnectPeerAnswer;
import pecan.protocols.diameter.base.DisconnectPeerRequest;
import pecan.protocols.octets.Octets;
import pecan.protocols.text.Printable;
import pecan.runtime.capture.Signal;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Network;
import pecan.runtime.world.Timer;

/** One transport connection to a peer, from the capabilities exchange (RFC 6733 §5.3) to the disconnect (§5.4). */
final class Connection implements Network.TcpHandler {
    private static final Logger LOG = LoggerFactory.getLogger(Connection.class);

    private final Environment env;
    private final LocalPeer local;
    private final boolean dialled;
    private final DiameterNode.Handler handler;
    private final Framer framer = new Framer();
    private final Map<Integer, Step<DiameterPdu>> pending = new LinkedHashMap<>();
    private final Step<Void> opened = new Step<>();
    private final Step<String> ended = new Step<>();
    private Network.@Nullable TcpConnection tcp;
    private @Nullable Envelope peer;
    private Capabilities peerCapabilities = Capabilities.NONE;
    private boolean leaving;
    private int hopByHop;
    private long lastHeardNanos;
    private Timer timer;

    Connection(Environment env, LocalPeer local, boolean dialled, DiameterNode.Handler handler) {
        this.env = env;
        this.local = local;
        this.dialled = dialled;
        this.handler = handler;
        hopByHop = env.random().nextInt();
        timer = env.schedule(local.config().timeout(), () -> close("no capabilities exchange in time"));
    }

    boolean isDialled() {
        return dialled;
    }

    boolean hasBeenOpen() {
        return peer != null;
    }

    boolean isOpen() {
        return peer != null && !leaving && !ended.hasEnded();
    }

    String peerHost() {
        return requireNonNull(peer).originHost();
    }

    String peerRealm() {
        return requireNonNull(peer).originRealm();
    }

    Capabilities peerCapabilities() {
        return peerCapabilities;
    }

    /** Ends when capabilities have been exchanged, if they ever are. */
    Step<Void> opened() {
        return opened;
    }

    /** Gives the reason. */
    Step<String> ended() {
        return ended;
    }

    <A extends DiameterAnswer> Step<A> request(DiameterRequest<A> request, Envelope envelope) {
        return request(request, envelope, local.nextEndToEnd(), false);
    }

    <A extends DiameterAnswer> Step<A> request(
            DiameterRequest<A> request, Envelope envelope, int endToEnd, boolean again) {
        DiameterPdu pdu = Diameter.request(request, envelope, ++hopByHop, endToEnd);
        return exchange(again ? pdu.repeated() : pdu, local.config().timeout())
                .map(answer -> read(answer, request.answerType()));
    }

    Step<Void> disconnect() {
        Step<?> farewell = isOpen()
                ? request(new DisconnectPeerRequest(DisconnectCause.REBOOTING), local.envelope())
                : Step.done();
        leaving = true;
        return farewell.ignoreValue().onFailure(unanswered -> Step.done()).always(() -> close("this node is stopping"));
    }

    @Override
    public void opened(Network.TcpConnection connection) {
        tcp = connection;
        if (ended.hasEnded()) {
            connection.close();
        } else if (dialled) {
            exchange(
                            new CapabilitiesExchangeRequest(local.capabilities()),
                            local.envelope(),
                            local.config().timeout())
                    .thenDo(this::capabilitiesAnswered)
                    .whenEnded(open -> {}, failure -> close(failure.reason()));
        }
    }

    @Override
    public void received(Octets data) {
        lastHeardNanos = env.nanoTime();
        List<Octets> messages;
        try {
            messages = framer.add(data);
        } catch (DiameterException e) {
            close("it does not send Diameter: " + e.getMessage());
            return;
        }
        for (Octets message : messages) {
            if (!ended.hasEnded()) {
                dispatch(message);
            }
        }
    }

    @Override
    public void closed(String reason) {
        close(reason);
    }

    private Step<DiameterPdu> exchange(DiameterRequest<?> request, Envelope envelope, Duration limit) {
        return exchange(Diameter.request(request, envelope, ++hopByHop, local.nextEndToEnd()), limit);
    }

    private Step<DiameterPdu> exchange(DiameterPdu pdu, Duration limit) {
        int id = pdu.hopByHop();
        Step<DiameterPdu> answer = new Step<>();
        pending.put(id, answer);
        send(pdu, null);
        return env.within(limit, "no answer to " + pdu.name(), answer).always(() -> pending.remove(id));
    }

    private static <A extends DiameterAnswer> A read(DiameterPdu answer, Class<A> type) {
        try {
            return Diameter.decodeAnswer(answer, type);
        } catch (DiameterException e) {
            throw new Failure("a faulty " + answer.name() + ": " + e.getMessage());
        }
    }

    private void capabilitiesAnswered(DiameterPdu pdu) {
        CapabilitiesExchangeAnswer answer = read(pdu, CapabilitiesExchangeAnswer.class);
        if (!answer.result().isSuccess()) {
            throw new Failure("it refuses this node with " + answer.result());
        }
        if (!local.sharesApplicationWith(answer.capabilities())) {
            throw new Failure("it has no application in common with this node");
        }
        Supplier<Failure> nameless = () -> new Failure("its answer has no Origin-Host or Origin-Realm");
        open(
                new Envelope(
                        pdu.originHost().orElseThrow(nameless),
                        pdu.originRealm().orElseThrow(nameless)),
                answer.capabilities());
    }

    private void open(Envelope identity, Capabilities capabilities) {
        peer = identity;
        peerCapabilities = capabilities;
        LOG.info("Diameter peer {} is up", Printable.of(peerHost()));
        timer.cancel();
        watch();
        opened.succeed(null);
    }

    /** RFC 3539 §3.4: a watchdog after Tw of silence, and the end after another Tw without its answer. */
    private void watch() {
        Duration interval = local.config().watchdog();
        Duration left = interval.minusNanos(env.nanoTime() - lastHeardNanos);
        if (left.isPositive()) {
            // The jitter, two seconds in thirty, keeps peers from falling into step.
            timer = env.schedule(left.plusNanos(env.random().nextLong(interval.toNanos() / 15 + 1)), this::watch);
        } else {
            exchange(new DeviceWatchdogRequest(local.stateId()), local.envelope(), interval)
                    .whenEnded(answer -> watch(), silence -> close(silence.reason()));
        }
    }

    private void dispatch(Octets message) {
        DiameterPdu pdu = null;
        try {
            pdu = DiameterPdu.decode(message);
            if (pdu.isRequest()) {
                serve(pdu);
            } else if (pending.containsKey(pdu.hopByHop())) {
                pending.get(pdu.hopByHop()).succeed(pdu);
            }
        } catch (DiameterException e) {
            DiameterPdu faulty = e.readablePart().orElse(pdu);
            if (faulty != null && faulty.isRequest()) {
                send(Diameter.error(faulty, e, local.host(), local.realm()), e.result());
            }
            if (faulty == null || peer == null) {
                close("a faulty message: " + e.getMessage());
            }
        }
    }

    private void serve(DiameterPdu pdu) {
        if (peer != null && pdu.applicationId() != Application.BASE.id() && !local.serves(pdu.applicationId())) {
            refuse(pdu, Result.APPLICATION_UNSUPPORTED);
            return;
        }
        DiameterRequest<?> request = Diameter.decodeRequest(pdu);
        Envelope envelope = Envelope.of(pdu);
        if (peer == null && !(request instanceof CapabilitiesExchangeRequest)) {
            close("it sent " + pdu.name() + " before a capabilities exchange");
            return;
        }
        switch (request) {
            case CapabilitiesExchangeRequest(Capabilities theirs) -> {
                boolean usable = local.sharesApplicationWith(theirs);
                answer(
                        pdu,
                        new CapabilitiesExchangeAnswer(
                                usable ? Result.SUCCESS : Result.NO_COMMON_APPLICATION, local.capabilities()));
                if (!usable) {
                    close("it has no application in common with this node");
                } else if (peer == null) {
                    open(envelope, theirs);
                }
            }
            case DeviceWatchdogRequest _ -> answer(pdu, new DeviceWatchdogAnswer(Result.SUCCESS, local.stateId()));
            case DisconnectPeerRequest _ -> {
                // The peer closes once it has the answer.
                leaving = true;
                answer(pdu, new DisconnectPeerAnswer(Result.SUCCESS));
                timer.cancel();
                timer = env.schedule(local.config().timeout(), () -> close("it took its leave"));
            }
            default ->
                Step.start(() -> handler.handle(request, envelope))
                        .whenEnded(answer -> answer(pdu, answer), failure -> {
                            LOG.info("{} refused: {}", pdu.name(), failure.reason());
                            refuse(
                                    pdu,
                                    failure instanceof Refusal refusal ? refusal.result() : Result.UNABLE_TO_COMPLY);
                        });
        }
    }

    private void answer(DiameterPdu request, DiameterAnswer answer) {
        send(Diameter.answer(request, answer, local.host(), local.realm()), answer.result());
    }

    private void refuse(DiameterPdu request, Result result) {
        send(Diameter.error(request, result, local.host(), local.realm()), result);
    }

    private void send(DiameterPdu pdu, @Nullable Result result) {
        Network.TcpConnection stream = tcp;
        if (stream != null && !ended.hasEnded()) {
            Result refusal = result == null || result.isSuccess() ? null : result;
            env.tap()
                    .send(
                            env.name(),
                            stream.remote().address().toString(),
                            Signal.Protocol.DIAMETER,
                            List.of(pdu.name()),
                            refusal,
                            () -> stream.send(pdu.encode()));
        }
    }

    private void close(String reason) {
        if (ended.hasEnded()) {
            return;
        }
        if (peer != null) {
            LOG.atLevel(leaving ? org.slf4j.event.Level.INFO : org.slf4j.event.Level.WARN)
                    .log("Diameter peer {} is down: {}", Printable.of(peerHost()), reason);
        }
        timer.cancel();
        if (tcp != null) {
            tcp.close();
        }
        ended.succeed(reason);
        List.copyOf(pending.values())
                .forEach(answer -> answer.fail(new Failure("the Diameter connection ended: " + reason)));
    }
}
