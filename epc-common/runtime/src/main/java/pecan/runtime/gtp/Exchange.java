package pecan.runtime.gtp;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.DeleteSessionRequest;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.Gtpc;
import pecan.protocols.gtpc.GtpcCommand;
import pecan.protocols.gtpc.GtpcMessage;
import pecan.protocols.gtpc.GtpcPdu;
import pecan.protocols.gtpc.GtpcResponse;
import pecan.protocols.identity.Teid;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Shared;
import pecan.runtime.step.Step;

/** A request from a GTP-C peer, and the one reply that it gets. */
public final class Exchange {
    private final GtpcEndpoint endpoint;
    private final Endpoint peer;
    private final GtpcPdu pdu;
    private @Nullable GtpcMessage message;
    private RecentRequests.@Nullable Entry memory;
    private @Nullable Exchange origin;
    private @Nullable Step<Void> triggering;

    Exchange(GtpcEndpoint endpoint, Endpoint peer, GtpcPdu pdu) {
        this.endpoint = endpoint;
        this.peer = peer;
        this.pdu = pdu;
    }

    public GtpcMessage message() {
        return requireNonNull(message);
    }

    /** The TEID that it is addressed to. */
    public Teid teid() {
        return requireNonNullElse(pdu.teid(), Teid.ZERO);
    }

    public Endpoint peer() {
        return peer;
    }

    /** The TEID that the request gives as its sender's, if it gives one. */
    public Optional<Teid> sender() {
        return pdu.sender().map(Fteid::teid);
    }

    /** The F-TEID whose session is to end, if this is an {@link Insistence#withdraw}. */
    public @Nullable Fteid withdrawing() {
        return teid().equals(Teid.ZERO) && message instanceof DeleteSessionRequest request ? request.sender() : null;
    }

    /** Replies with what the work gives, or with the cause of its failure. */
    public void respond(Teid peersTeid, Supplier<Step<? extends GtpcResponse>> work) {
        Step.start(() -> work.get().map(GtpcResponse.class::cast))
                .whenEnded(
                        response -> reply(peersTeid, response),
                        failure -> reject(peersTeid, Rejection.causeOf(failure)));
    }

    /** Serves a command. Unless the work answers it with a request, it gets a failure indication (TS 29.274 §4.2.5). */
    public void obey(Teid peersTeid, GtpcCommand command, Supplier<Step<Void>> work) {
        Step<Void> triggered = new Step<>();
        triggering = triggered;
        triggered.whenEnded(done -> {}, failure -> reply(peersTeid, command.failure(Rejection.causeOf(failure))));
        Step.start(work).whenEnded(done -> triggered.cancel("nothing came of it"), triggered::fail);
    }

    /** For a command that is being obeyed: ends once it has been answered. */
    public Step<Void> answered() {
        return requireNonNull(triggering).shielded();
    }

    /** For a request that answers a command which this node passed on: the command as it came here. */
    public @Nullable Exchange origin() {
        return origin;
    }

    public void reply(Teid peersTeid, GtpcResponse response) {
        send(
                Gtpc.encode(response, peersTeid, pdu.sequence()).withRecovery(endpoint.restartCounter()),
                response.cause());
    }

    /** Replies with a response that is sent again until it is acknowledged, TS 29.274 §4.2.5. */
    public <A extends GtpcResponse> Step<A> replyAndAwait(
            Teid peersTeid, GtpcResponse response, Class<A> acknowledgement) {
        return endpoint.sendReliably(peer, Gtpc.encode(response, peersTeid, pdu.sequence()), acknowledgement)
                .map(answer -> acknowledgement.cast(answer.message()));
    }

    /** Refuses a request whose context is not known: to the TEID that it names, or else to zero (§5.5.2). */
    public void reject(Cause cause) {
        reject(sender().orElse(Teid.ZERO), cause);
    }

    private void reject(Teid peersTeid, Cause cause) {
        if (pdu.expectsReply()) {
            send(Gtpc.rejection(pdu, cause, peersTeid), cause);
        }
    }

    GtpcPdu pdu() {
        return pdu;
    }

    void setOrigin(@Nullable Exchange command) {
        origin = command;
    }

    /** Says whether this command still waits for its answer, which the caller then sends. */
    boolean trigger() {
        boolean waits = triggering != null && !triggering.hasEnded();
        if (waits) {
            requireNonNull(triggering).succeed(null);
        }
        return waits;
    }

    void decode() {
        message = Gtpc.decode(pdu);
    }

    void rememberIn(RecentRequests.Entry entry) {
        memory = entry;
    }

    private void send(GtpcPdu response, Cause cause) {
        Runnable reply = endpoint.sender(Shared.of(peer), response.name(), cause, response.encode());
        if (memory != null) {
            memory.replied(reply);
        }
        reply.run();
    }
}
