package pecan.runtime.sctp;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.Decoded;
import pecan.protocols.s1ap.ErrorIndication;
import pecan.protocols.s1ap.HandoverCancel;
import pecan.protocols.s1ap.HandoverFailure;
import pecan.protocols.s1ap.HandoverPreparationFailure;
import pecan.protocols.s1ap.InitialContextSetupFailure;
import pecan.protocols.s1ap.PathSwitchRequestFailure;
import pecan.protocols.s1ap.S1SetupFailure;
import pecan.protocols.s1ap.S1ap;
import pecan.protocols.s1ap.S1apMessage;
import pecan.protocols.s1ap.UeContextReleaseRequest;
import pecan.protocols.sctp.SctpAssociation;
import pecan.runtime.capture.Signal;
import pecan.runtime.capture.Tap;
import pecan.runtime.document.Names;

/** S1AP on one association, for either end: its streams (TS 36.412 §7) and its protocol errors (TS 36.413 §10). */
public final class S1apLink {
    public static final int SCTP_PORT = 36412;
    private static final Logger LOG = LoggerFactory.getLogger(S1apLink.class);
    private static final int PAYLOAD_PROTOCOL = 18;

    private final Tap tap;
    private final String sender;
    private final SctpAssociation association;
    private final Runnable whenRefused;

    public S1apLink(Tap tap, String sender, SctpAssociation association) {
        this(tap, sender, association, () -> {});
    }

    /** @param whenRefused runs when a message is lost because the association is ending or its send buffer is full */
    public S1apLink(Tap tap, String sender, SctpAssociation association, Runnable whenRefused) {
        this.whenRefused = whenRefused;
        this.tap = tap;
        this.sender = sender;
        this.association = association;
    }

    public Ipv4Address peer() {
        return association.peer().address();
    }

    /** Sends a message that concerns no single UE. */
    public void send(S1apMessage message) {
        transmit(message, 0);
    }

    /** Sends a message about one UE, on the stream that all of that UE's messages share. */
    public void send(S1apMessage message, int ue) {
        int streams = association.outboundStreams();
        transmit(message, streams < 2 ? 0 : 1 + Math.floorMod(ue, streams - 1));
    }

    /** The message to act on, if there is one. What is wrong with it has been reported to the peer. */
    public Optional<S1apMessage> receive(Octets octets) {
        tap.traces().received(Signal.Protocol.S1AP, peer(), octets);
        Decoded decoded;
        try {
            decoded = S1ap.decode(octets);
        } catch (MalformedException e) {
            LOG.debug("S1AP from {}: {}", peer(), e.getMessage());
            send(new ErrorIndication(Cause.TRANSFER_SYNTAX_ERROR));
            return Optional.empty();
        }
        S1apMessage report = decoded.report();
        if (report != null) {
            send(report);
        }
        if (decoded instanceof Decoded.Understood understood) {
            S1apMessage message = understood.message();
            tap.heard(
                    peer(), sender, Signal.Protocol.S1AP, () -> List.of(message.name()), cause(message), () -> octets);
            return Optional.of(message);
        }
        LOG.debug(
                "{} from {} is {}",
                decoded.pdu().name(),
                peer(),
                decoded instanceof Decoded.Faulty faulty ? "faulty: " + faulty.reason() : "not supported");
        return Optional.empty();
    }

    public void abort() {
        association.abort();
    }

    private void transmit(S1apMessage message, int stream) {
        Octets octets = S1ap.encode(message);
        tap.send(
                sender,
                peer().toString(),
                Signal.Protocol.S1AP,
                List.of(message.name()),
                cause(message),
                () -> octets,
                () -> {
                    tap.traces().sent(Signal.Protocol.S1AP, peer(), octets);
                    if (stream >= association.outboundStreams()
                            || !association.send(stream, PAYLOAD_PROTOCOL, octets)) {
                        LOG.debug("{} was not sent: {} is gone, or has stopped reading", message.name(), peer());
                        whenRefused.run();
                    }
                });
    }

    private static @Nullable String cause(S1apMessage message) {
        Cause cause = switch (message) {
            case S1SetupFailure failure -> failure.cause();
            case InitialContextSetupFailure failure -> failure.cause();
            case UeContextReleaseRequest request -> request.cause();
            case HandoverPreparationFailure failure -> failure.cause();
            case HandoverFailure failure -> failure.cause();
            case HandoverCancel cancel -> cancel.cause();
            case PathSwitchRequestFailure failure -> failure.cause();
            case ErrorIndication error -> error.cause();
            default -> null;
        };
        return cause == null ? null : Names.of(cause);
    }
}
