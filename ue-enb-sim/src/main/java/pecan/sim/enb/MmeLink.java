package pecan.sim.enb;

import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Gummei;
import pecan.protocols.identity.Tai;
import pecan.protocols.octets.Octets;
import pecan.protocols.rrc.RrcPaging;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.EnbConfigurationUpdate;
import pecan.protocols.s1ap.EnbConfigurationUpdateAcknowledge;
import pecan.protocols.s1ap.EnbConfigurationUpdateFailure;
import pecan.protocols.s1ap.EnbUeId;
import pecan.protocols.s1ap.ErrorIndication;
import pecan.protocols.s1ap.HandoverRequest;
import pecan.protocols.s1ap.MmeConfigurationTransfer;
import pecan.protocols.s1ap.MmeConfigurationUpdate;
import pecan.protocols.s1ap.MmeConfigurationUpdateAcknowledge;
import pecan.protocols.s1ap.OverloadStart;
import pecan.protocols.s1ap.OverloadStop;
import pecan.protocols.s1ap.Paging;
import pecan.protocols.s1ap.Reset;
import pecan.protocols.s1ap.ResetAcknowledge;
import pecan.protocols.s1ap.S1SetupFailure;
import pecan.protocols.s1ap.S1SetupRequest;
import pecan.protocols.s1ap.S1SetupResponse;
import pecan.protocols.s1ap.S1apMessage;
import pecan.protocols.s1ap.ServedGummeis;
import pecan.protocols.s1ap.SonTransfer;
import pecan.protocols.s1ap.UeAssociated;
import pecan.protocols.s1ap.UeContextReleaseCommand;
import pecan.protocols.s1ap.UeIds;
import pecan.protocols.sctp.DownReason;
import pecan.protocols.sctp.SctpAssociation;
import pecan.protocols.sctp.SctpListener;
import pecan.runtime.config.MmeConfig;
import pecan.runtime.document.Names;
import pecan.runtime.sctp.S1apLink;
import pecan.runtime.sctp.SctpPort;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Inbox;
import pecan.runtime.step.Step;

/** An eNB's S1 interface to one MME. */
final class MmeLink implements SctpListener {
    private static final Duration PATIENCE = ofSeconds(10);

    private final Enb enb;
    private final SctpPort sctp;
    private final MmeConfig mme;
    private final Inbox<S1apMessage> inbox = new Inbox<>();
    private final Step<Void> associated = new Step<>();
    private final Step<Void> ended = new Step<>();
    private final Admission admission = new Admission();
    private @Nullable S1apLink link;
    private @Nullable Gummei gummei;
    private int capacity;

    MmeLink(Enb enb, SctpPort sctp, MmeConfig mme) {
        this.enb = enb;
        this.sctp = sctp;
        this.mme = mme;
    }

    /** TS 36.413 §8.7.3. */
    Step<Void> setUp(S1SetupRequest request) {
        sctp.reconnect(mme.s1().port(S1apLink.SCTP_PORT), this);
        return await(associated
                        .thenDo(() -> send(request))
                        .then(() -> inbox.either(S1SetupResponse.class, S1SetupFailure.class)))
                .thenDo(message -> {
                    if (message instanceof S1SetupFailure failure) {
                        throw new Failure(
                                "the MME refused the S1 Setup of " + enb.name() + ": " + Names.of(failure.cause()));
                    }
                    S1SetupResponse response = (S1SetupResponse) message;
                    ServedGummeis served = response.served().getFirst();
                    gummei = new Gummei(
                            served.plmns().getFirst(),
                            served.groupIds().getFirst(),
                            served.codes().getFirst());
                    capacity = response.relativeCapacity();
                });
    }

    Step<Void> reset(@Nullable UeConnection only) {
        send(new Reset(
                Cause.OM_INTERVENTION, only == null ? List.of() : List.of(new UeIds(only.mmeUeId(), only.id()))));
        (only == null ? connections() : Stream.of(only)).forEach(UeConnection::releaseLocally);
        return await(inbox.next(ResetAcknowledge.class)).ignoreValue();
    }

    Step<Void> announce(List<Tai> tais) {
        send(new EnbConfigurationUpdate(null, tais));
        return await(inbox.either(EnbConfigurationUpdateAcknowledge.class, EnbConfigurationUpdateFailure.class))
                .thenDo(answer -> {
                    if (answer instanceof EnbConfigurationUpdateFailure failure) {
                        throw new Failure("the MME refused the new tracking areas of " + enb.name() + ": "
                                + Names.of(failure.cause()));
                    }
                });
    }

    Step<Void> ended() {
        return ended.shielded();
    }

    boolean isUp() {
        return gummei != null;
    }

    Gummei gummei() {
        return requireNonNull(gummei);
    }

    Admission admission() {
        return admission;
    }

    int capacity() {
        return capacity;
    }

    /** An eNB knows its MMEs' pool areas from its own configuration. */
    boolean serves(Tai tai) {
        return mme.serves(tai.tac());
    }

    void send(S1apMessage message) {
        requireNonNull(link).send(message);
    }

    void send(S1apMessage message, EnbUeId ue) {
        requireNonNull(link).send(message, ue.value());
    }

    @Override
    public void up(SctpAssociation association) {
        link = new S1apLink(enb.env().tap(), enb.name(), association);
        associated.succeed(null);
    }

    @Override
    public void down(SctpAssociation association, DownReason reason) {
        gummei = null;
        Failure failure = new Failure("the association of " + enb.name() + " with the MME at " + mme.s1()
                + " has ended: " + Names.of(reason));
        associated.fail(failure);
        inbox.failAll(failure);
        connections().forEach(UeConnection::releaseLocally);
        ended.succeed(null);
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
            case UeContextReleaseCommand command ->
                find(command.ids())
                        .ifPresentOrElse(
                                ue -> ue.release(command.mmeUeId(), command.cause()), () -> unknown(command.ids()));
            case UeAssociated concerning -> {
                UeIds ids = new UeIds(concerning.mmeUeId(), concerning.enbUeId());
                find(ids).ifPresentOrElse(ue -> ue.received(concerning), () -> unknown(ids));
            }
            case HandoverRequest request -> S1HandoverIn.requested(enb, this, request);
            case Paging paging ->
                enb.cells().stream()
                        .filter(cell -> cell.isActive() && paging.tais().contains(cell.tai()))
                        .forEach(cell -> enb.air().page(cell, new RrcPaging(List.of(paging.sTmsi()))));
            case Reset reset -> {
                (reset.isWholeInterface()
                                ? connections()
                                : reset.connections().stream().flatMap(ids -> find(ids).stream()))
                        .forEach(UeConnection::releaseLocally);
                send(new ResetAcknowledge(reset.connections()));
            }
            case OverloadStart start -> admission.start(start);
            case OverloadStop _ -> admission.stop();
            case MmeConfigurationUpdate update -> {
                capacity = requireNonNullElse(update.relativeCapacity(), capacity);
                send(new MmeConfigurationUpdateAcknowledge());
            }
            case MmeConfigurationTransfer(Octets son) ->
                Optional.ofNullable(son)
                        .ifPresent(content -> enb.neighbours().transferred(SonTransfer.decode(content), this));
            case ErrorIndication error
            when error.cause() == Cause.UNKNOWN_MME_UE_S1AP_ID
                    || error.cause() == Cause.UNKNOWN_PAIR_UE_S1AP_ID
                    || error.cause() == Cause.CONTROL_PROCESSING_OVERLOAD ->
                find(new UeIds(error.mmeUeId(), error.enbUeId())).ifPresent(UeConnection::releaseLocally);
            default -> {}
        }
    }

    private void unknown(UeIds ids) {
        send(new ErrorIndication(
                ids.mmeUeId(),
                ids.enbUeId(),
                ids.enbUeId() == null ? Cause.UNKNOWN_MME_UE_S1AP_ID : Cause.UNKNOWN_ENB_UE_S1AP_ID));
    }

    private <T> Step<T> await(Step<T> answer) {
        return enb.env().within(PATIENCE, "the MME at " + mme.s1() + " does not answer " + enb.name(), answer);
    }

    private Optional<UeConnection> find(UeIds ids) {
        return ids.enbUeId() != null
                ? Optional.ofNullable(enb.connection(ids.enbUeId()))
                        .filter(ue -> ue.mme().equals(this))
                : connections()
                        .filter(ue -> Objects.equals(ue.mmeUeId(), ids.mmeUeId()))
                        .findFirst();
    }

    private Stream<UeConnection> connections() {
        return enb.connections().stream().filter(ue -> ue.mme().equals(this));
    }
}
