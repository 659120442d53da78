package pecan.sim.enb;

import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.EnbUeId;
import pecan.protocols.s1ap.ErrorIndication;
import pecan.protocols.s1ap.S1SetupFailure;
import pecan.protocols.s1ap.S1SetupRequest;
import pecan.protocols.s1ap.S1SetupResponse;
import pecan.protocols.s1ap.S1apMessage;
import pecan.protocols.s1ap.UeAssociated;
import pecan.protocols.s1ap.UeContextReleaseCommand;
import pecan.protocols.s1ap.UeIds;
import pecan.protocols.sctp.DownReason;
import pecan.protocols.sctp.SctpAssociation;
import pecan.protocols.sctp.SctpEndpoint;
import pecan.protocols.sctp.SctpListener;
import pecan.runtime.document.Names;
import pecan.runtime.sctp.S1apLink;
import pecan.runtime.sctp.SctpOverUdp;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Inbox;
import pecan.runtime.step.Step;

/** An eNB's S1 interface to one MME. */
final class MmeLink implements SctpListener {
    private static final Duration SETUP_PATIENCE = ofSeconds(10);

    private final Enb enb;
    private final SctpEndpoint sctp;
    private final Ipv4Address mme;
    private final Inbox<S1apMessage> inbox = new Inbox<>();
    private final Step<Void> associated = new Step<>();
    private @Nullable S1apLink link;
    private @Nullable S1SetupResponse setup;

    MmeLink(Enb enb, SctpEndpoint sctp, Ipv4Address mme) {
        this.enb = enb;
        this.sctp = sctp;
        this.mme = mme;
    }

    /** TS 36.413 §8.7.3. */
    Step<Void> setUp(S1SetupRequest request) {
        sctp.connect(mme.port(SctpOverUdp.UDP_PORT), S1apLink.SCTP_PORT, this);
        Step<S1apMessage> answer = associated
                .thenDo(() -> send(request))
                .then(() -> inbox.either(S1SetupResponse.class, S1SetupFailure.class));
        return enb.env()
                .within(SETUP_PATIENCE, "the MME at " + mme + " does not answer " + enb.name(), answer)
                .thenDo(message -> {
                    if (message instanceof S1SetupFailure failure) {
                        throw new Failure(
                                "the MME refused the S1 Setup of " + enb.name() + ": " + Names.of(failure.cause()));
                    }
                    setup = (S1SetupResponse) message;
                });
    }

    boolean isUp() {
        return setup != null;
    }

    void send(S1apMessage message) {
        requireNonNull(link).send(message);
    }

    void send(S1apMessage message, EnbUeId ue) {
        requireNonNull(link).send(message, ue);
    }

    @Override
    public void up(SctpAssociation association) {
        link = new S1apLink(enb.env().tap(), enb.name(), association);
        associated.succeed(null);
    }

    @Override
    public void down(SctpAssociation association, DownReason reason) {
        setup = null;
        Failure failure = new Failure(
                "the association of " + enb.name() + " with the MME at " + mme + " has ended: " + Names.of(reason));
        associated.fail(failure);
        inbox.failAll(failure);
        connections().forEach(UeConnection::releaseLocally);
    }

    @Override
    public void message(SctpAssociation association, int stream, int ppid, Octets octets) {
        requireNonNull(link)
                .receive(octets)
                .filter(message -> !inbox.offer(message))
                .ifPresent(this::dispatch);
    }

    private void dispatch(S1apMessage message) {
        switch (message) {
            case UeContextReleaseCommand command -> {
                UeConnection connection = find(command.ids());
                if (connection != null) {
                    connection.release(command.mmeUeId());
                } else {
                    send(new ErrorIndication(command.mmeUeId(), command.enbUeId(), Cause.UNKNOWN_PAIR_UE_S1AP_ID));
                }
            }
            case UeAssociated concerning -> {
                UeConnection connection = enb.connection(concerning.enbUeId());
                if (connection != null && connection.belongsTo(this)) {
                    connection.received(concerning);
                } else {
                    send(new ErrorIndication(concerning.mmeUeId(), concerning.enbUeId(), Cause.UNKNOWN_ENB_UE_S1AP_ID));
                }
            }
            case ErrorIndication error
            when error.cause() == Cause.UNKNOWN_MME_UE_S1AP_ID || error.cause() == Cause.UNKNOWN_PAIR_UE_S1AP_ID ->
                Optional.ofNullable(find(new UeIds(error.mmeUeId(), error.enbUeId())))
                        .ifPresent(UeConnection::releaseLocally);
            default -> {}
        }
    }

    private @Nullable UeConnection find(UeIds ids) {
        UeConnection found = ids.enbUeId() != null
                ? enb.connection(ids.enbUeId())
                : connections()
                        .filter(connection -> Objects.equals(connection.mmeUeId(), ids.mmeUeId()))
                        .findFirst()
                        .orElse(null);
        return found != null && found.belongsTo(this) ? found : null;
    }

    private Stream<UeConnection> connections() {
        return enb.connections().stream().filter(connection -> connection.belongsTo(this));
    }
}
