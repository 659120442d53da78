package pecan.sim.load.fleet;

import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.Octets;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.EnbUeId;
import pecan.protocols.s1ap.ErrorIndication;
import pecan.protocols.s1ap.MmeConfigurationUpdate;
import pecan.protocols.s1ap.MmeConfigurationUpdateAcknowledge;
import pecan.protocols.s1ap.OverloadStart;
import pecan.protocols.s1ap.OverloadStop;
import pecan.protocols.s1ap.Paging;
import pecan.protocols.s1ap.Reset;
import pecan.protocols.s1ap.ResetAcknowledge;
import pecan.protocols.s1ap.S1SetupFailure;
import pecan.protocols.s1ap.S1SetupResponse;
import pecan.protocols.s1ap.S1apMessage;
import pecan.protocols.s1ap.UeAssociated;
import pecan.protocols.s1ap.UeContextReleaseCommand;
import pecan.protocols.s1ap.UeContextReleaseComplete;
import pecan.protocols.sctp.DownReason;
import pecan.protocols.sctp.SctpAssociation;
import pecan.protocols.sctp.SctpListener;
import pecan.runtime.config.MmeConfig;
import pecan.runtime.document.Names;
import pecan.runtime.sctp.S1apLink;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.sim.enb.Admission;

/** A bare eNB's association with one MME. It hands each message to the UE that it concerns. */
final class S1Interface implements SctpListener {
    private static final Duration PATIENCE = ofSeconds(10);

    private final Environment env;
    private final Fleet fleet;
    private final BareEnb enb;
    private final MmeConfig mme;
    private final Step<Void> ready = new Step<>();
    private final Admission admission = new Admission();
    private @Nullable S1apLink link;
    private S1Interface neighbour = this;

    S1Interface(Environment env, Fleet fleet, BareEnb enb, MmeConfig mme) {
        this.env = env;
        this.fleet = fleet;
        this.enb = enb;
        this.mme = mme;
    }

    BareEnb enb() {
        return enb;
    }

    /** The next eNB's interface to the same MME. */
    S1Interface neighbour() {
        return neighbour;
    }

    Admission admission() {
        return admission;
    }

    void adjoin(S1Interface next) {
        neighbour = next;
    }

    /** TS 36.413 §8.7.3. */
    Step<Void> setUp() {
        enb.connect(mme, this);
        return env.within(PATIENCE, "the MME at " + mme.s1() + " does not answer " + enb.name(), ready);
    }

    void send(S1apMessage message, BareUe ue) {
        link().send(message, ue.number);
    }

    @Override
    public void up(SctpAssociation association) {
        link = new S1apLink(env.tap(), enb.name(), association);
        link.send(enb.setupRequest());
    }

    @Override
    public void down(SctpAssociation association, DownReason reason) {
        Failure failure = new Failure("the association of " + enb.name() + " with the MME at " + mme.s1()
                + " has ended: " + Names.of(reason));
        ready.fail(failure);
        fleet.lost(failure);
    }

    @Override
    public void message(SctpAssociation association, int stream, int ppid, Octets octets) {
        link().receive(octets).ifPresent(this::dispatch);
    }

    private void dispatch(S1apMessage message) {
        switch (message) {
            case UeAssociated concerning ->
                find(concerning.enbUeId()).ifPresent(ue -> fleet.dialogueOf(ue).received(concerning));
            case UeContextReleaseCommand command -> release(command);
            case Paging paging -> fleet.paged(paging.sTmsi(), this);
            case S1SetupResponse _ -> ready.succeed(null);
            case S1SetupFailure failure ->
                ready.fail(new Failure(
                        "the MME refused the S1 Setup of " + enb.name() + ": " + Names.of(failure.cause())));
            case Reset reset -> reset(reset);
            case OverloadStart start when enb.heedsOverload() -> admission.start(start);
            case OverloadStop _ -> admission.stop();
            case MmeConfigurationUpdate _ -> link().send(new MmeConfigurationUpdateAcknowledge());
            case ErrorIndication error ->
                find(error.enbUeId())
                        .map(ue -> ue.dialogue)
                        .ifPresent(dialogue -> dialogue.refused("Error Indication", error.cause()));
            default -> {}
        }
    }

    /** The MME names a connection by its own id alone only in an S1 handover, and there is none here. */
    private void release(UeContextReleaseCommand command) {
        EnbUeId id = command.enbUeId();
        if (id == null) {
            link().send(new ErrorIndication(command.mmeUeId(), null, Cause.UNKNOWN_MME_UE_S1AP_ID));
            return;
        }
        link().send(new UeContextReleaseComplete(command.mmeUeId(), id), id.value());
        find(id).ifPresent(ue -> released(ue, command.cause()));
    }

    private void reset(Reset reset) {
        link().send(new ResetAcknowledge(reset.connections()));
        (reset.isWholeInterface()
                        ? fleet.ues().stream().filter(ue -> ue.s1.equals(this))
                        : reset.connections().stream().flatMap(ids -> find(ids.enbUeId()).stream()))
                .forEach(ue -> released(ue, reset.cause()));
    }

    private static void released(BareUe ue, Cause cause) {
        ue.mmeUeId = null;
        ue.erabs = 0;
        if (ue.dialogue != null) {
            ue.dialogue.released(cause);
        }
    }

    private Optional<BareUe> find(@Nullable EnbUeId id) {
        return id == null || id.value() >= fleet.ues().size()
                ? Optional.empty()
                : Optional.of(fleet.ues().get(id.value())).filter(ue -> ue.s1.equals(this));
    }

    private S1apLink link() {
        return requireNonNull(link);
    }
}
