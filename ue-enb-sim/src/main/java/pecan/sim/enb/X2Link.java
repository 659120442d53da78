package pecan.sim.enb;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.sctp.SctpAssociation;
import pecan.protocols.x2ap.X2Cause;
import pecan.protocols.x2ap.X2Decoded;
import pecan.protocols.x2ap.X2ErrorIndication;
import pecan.protocols.x2ap.X2HandoverCancel;
import pecan.protocols.x2ap.X2HandoverPreparationFailure;
import pecan.protocols.x2ap.X2HandoverRequestAcknowledge;
import pecan.protocols.x2ap.X2SnStatusTransfer;
import pecan.protocols.x2ap.X2UeContextRelease;
import pecan.protocols.x2ap.X2UeId;
import pecan.protocols.x2ap.X2ap;
import pecan.protocols.x2ap.X2apMessage;
import pecan.runtime.capture.Signal;
import pecan.runtime.document.Names;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Inbox;
import pecan.runtime.step.Step;

/** An eNB's X2 interface to one neighbour: its association, and the handovers that are under way on it. */
final class X2Link {
    static final int SCTP_PORT = 36422;
    private static final int PAYLOAD_PROTOCOL = 27;
    private static final Duration PATIENCE = ofSeconds(5);

    private final Enb enb;
    private final SctpAssociation association;
    private final Inbox<X2apMessage> answers = new Inbox<>();
    private final Map<X2UeId, Inbox<X2apMessage>> handovers = new LinkedHashMap<>();
    /** Ours by the source's, for a cancel that was sent before our answer came. */
    private final Map<X2UeId, X2UeId> incoming = new HashMap<>();

    private int lastId;

    X2Link(Enb enb, SctpAssociation association) {
        this.enb = enb;
        this.association = association;
    }

    /** Everything goes on one stream, which keeps a handover's messages in order with a reset. */
    void send(X2apMessage message) {
        Octets octets = X2ap.encode(message);
        X2Cause cause = switch (message) {
            case X2HandoverPreparationFailure failure -> failure.cause();
            case X2HandoverCancel cancel -> cancel.cause();
            case X2ErrorIndication error -> error.cause();
            default -> null;
        };
        enb.env()
                .tap()
                .send(
                        enb.name(),
                        association.peer().address().toString(),
                        Signal.Protocol.X2AP,
                        List.of(message.name()),
                        cause == null ? null : Names.of(cause),
                        () -> octets,
                        () -> {
                            if (association.outboundStreams() > 0) {
                                association.send(0, PAYLOAD_PROTOCOL, octets);
                            }
                        });
    }

    /** A management procedure. The step fails if the neighbour refuses, or does not answer. */
    <A extends X2apMessage> Step<A> request(
            X2apMessage request, Class<A> success, Class<? extends X2apMessage> failure) {
        send(request);
        return enb.env()
                .within(
                        PATIENCE,
                        "the neighbour of " + enb.name() + " did not answer " + request.name(),
                        answers.either(success, failure))
                .map(answer -> {
                    if (!success.isInstance(answer)) {
                        throw new Failure("the neighbour of " + enb.name() + " answered " + answer);
                    }
                    return success.cast(answer);
                });
    }

    /** Gives a handover its id. Messages for that id go to its inbox. */
    X2UeId open(Inbox<X2apMessage> inbox) {
        lastId = lastId % X2UeId.MOST + 1;
        X2UeId id = new X2UeId(lastId);
        handovers.put(id, inbox);
        return id;
    }

    X2UeId open(Inbox<X2apMessage> inbox, X2UeId sourcesId) {
        X2UeId id = open(inbox);
        incoming.put(sourcesId, id);
        return id;
    }

    void close(X2UeId id) {
        handovers.remove(id);
        incoming.values().remove(id);
    }

    void abortHandovers(String reason) {
        List.copyOf(handovers.values()).forEach(inbox -> inbox.failAll(new Failure(reason)));
    }

    /** Gives a message that neither a handover nor a waiting procedure takes. */
    Optional<X2apMessage> receive(Octets octets) {
        X2Decoded decoded;
        try {
            decoded = X2ap.decode(octets);
        } catch (MalformedException e) {
            send(new X2ErrorIndication(null, null, X2Cause.TRANSFER_SYNTAX_ERROR));
            return Optional.empty();
        }
        Optional.ofNullable(decoded.report()).ifPresent(this::send);
        return decoded instanceof X2Decoded.Understood understood
                ? Optional.of(understood.message()).filter(message -> !takes(message))
                : Optional.empty();
    }

    /** TS 36.423 §8.2 has an eNB ignore an answer or a cancel that it has no handover for, and §10 report the rest. */
    private boolean takes(X2apMessage message) {
        switch (message) {
            case X2HandoverRequestAcknowledge answer -> deliver(answer.oldId(), message);
            case X2HandoverPreparationFailure answer -> deliver(answer.oldId(), message);
            case X2HandoverCancel cancel -> deliver(incoming.get(cancel.oldId()), message);
            case X2UeContextRelease release -> deliver(release.oldId(), message);
            case X2SnStatusTransfer transfer -> {
                if (!deliver(transfer.newId(), message)) {
                    send(new X2ErrorIndication(transfer.oldId(), transfer.newId(), X2Cause.UNKNOWN_NEW_ENB_UE_X2AP_ID));
                }
            }
            case X2ErrorIndication error -> {
                X2UeId ours = error.cause() == X2Cause.UNKNOWN_NEW_ENB_UE_X2AP_ID ? error.oldId() : error.newId();
                Optional.ofNullable(handovers.get(ours))
                        .ifPresent(inbox -> inbox.failAll(new Failure("the neighbour does not know the handover")));
            }
            default -> {
                return answers.offer(message);
            }
        }
        return true;
    }

    private boolean deliver(@Nullable X2UeId id, X2apMessage message) {
        Inbox<X2apMessage> inbox = handovers.get(id);
        if (inbox != null) {
            inbox.offer(message);
        }
        return inbox != null;
    }
}
