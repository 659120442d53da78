package pecan.mme.handover;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.UeContext;
import pecan.mme.context.UeProcedure;
import pecan.mme.detach.NetworkDetach;
import pecan.mme.s1.Enb;
import pecan.mme.s1.S1Connection;
import pecan.protocols.octets.Octets;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.EnbStatusTransfer;
import pecan.protocols.s1ap.ErabCause;
import pecan.protocols.s1ap.ErabForwarding;
import pecan.protocols.s1ap.HandoverCancel;
import pecan.protocols.s1ap.HandoverCancelAcknowledge;
import pecan.protocols.s1ap.HandoverCommand;
import pecan.protocols.s1ap.HandoverPreparationFailure;
import pecan.protocols.s1ap.HandoverRequired;
import pecan.protocols.s1ap.HandoverTarget;
import pecan.runtime.step.Cancelled;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** S1-based handover at the source MME, TS 23.401 §5.5.1.2.2, with its reject (§5.5.1.2.3) and cancel (§5.5.1.2.4). */
public final class S1Handover extends UeProcedure {
    private static final Logger LOG = LoggerFactory.getLogger(S1Handover.class);

    private final HandoverRequired required;
    private final S1Connection source;
    private final Enb sourceEnb;
    private final IndirectForwarding forwarding;
    private final Step<HandoverCancel> cancel;
    /** Fails when the source cancels, which it may also do while this waits for its turn. */
    private final Step<Void> untilArrival = new Step<>();

    private @Nullable TargetSide target;
    private boolean sourceAnswered;

    public S1Handover(UeContext ue, HandoverRequired required) {
        super(Kind.S1_HANDOVER, ue);
        this.required = required;
        source = ue.connection();
        sourceEnb = source.enb();
        forwarding = new IndirectForwarding(mme);
        cancel = source.inbox().next(HandoverCancel.class);
        cancel.thenDo(() -> {
            sourceAnswered = true;
            untilArrival.cancel("its eNB has cancelled");
            source.send(new HandoverCancelAcknowledge(required.mmeUeId(), required.enbUeId()));
        });
    }

    @Override
    protected Step<Void> run() {
        untilArrival.follow(() -> ue.sessions()
                .atRest()
                .then(this::chooseTarget)
                .then(side -> prepare(side).then(() -> execute(side))));
        return untilArrival.then(this::complete);
    }

    /** Once it has its command the UE has left the source, and the target's timer decides. */
    @Override
    protected boolean needsConnection() {
        return !sourceAnswered || untilArrival.hasEnded();
    }

    private Step<TargetSide> chooseTarget() {
        ue.requireRegistered();
        if (!isAtSource() || !source.hasContext()) {
            throw new Cancelled("the eNB does not have the UE's context");
        }
        // The S-GW has one set of forwarding tunnels for each UE.
        ue.leftovers().releaseNow();
        HandoverTarget wanted = required.target();
        Optional<Enb> own = mme.s1().enb(wanted.enb()).filter(enb -> mme.serves(wanted.tai()));
        Step<TargetSide> side = own.isPresent()
                ? Step.of(
                        new TargetEnbSide(ue, own.get(), wanted.tai(), ue.nas().followingHop()))
                : mme.selection()
                        .mmeFor(wanted.tai())
                        .map(other -> new TargetMmeSide(
                                ue,
                                other.orElseThrow(() -> new HandoverRefusal(
                                        Cause.UNKNOWN_TARGET_ID,
                                        wanted.enb() + " in " + wanted.tai() + " is not known")),
                                wanted));
        return side.map(chosen -> {
            target = chosen;
            return chosen;
        });
    }

    private Step<Void> prepare(TargetSide side) {
        return side.prepare(required.cause(), required.container(), required.directForwarding())
                .then(prepared -> (required.directForwarding()
                                ? Step.of(prepared.forwarding())
                                : forwarding.create(ue.sessions().sgw(), prepared.forwarding(), prepared.throughSgw()))
                        .thenDo(tunnels -> command(tunnels, prepared.container())));
    }

    private void command(List<ErabForwarding> admitted, Octets container) {
        List<ErabCause> refused = ue.sessions().ebis().stream()
                .filter(ebi -> admitted.stream().noneMatch(erab -> erab.ebi().equals(ebi)))
                .map(ebi -> new ErabCause(ebi, Cause.NO_RADIO_RESOURCES_AVAILABLE_IN_TARGET_CELL))
                .toList();
        sourceAnswered = true;
        source.send(new HandoverCommand(
                required.mmeUeId(),
                required.enbUeId(),
                admitted.stream().filter(erab -> erab.downlink() != null).toList(),
                refused,
                container));
    }

    /** The status may be overtaken by the UE's arrival, so it is passed on for as long as the source is there. */
    private Step<Void> execute(TargetSide side) {
        Step<EnbStatusTransfer> status = source.inbox().next(EnbStatusTransfer.class);
        status.thenDo(transfer -> side.transferStatus(transfer.container()));
        untilArrival.whenEnded(done -> {}, failure -> status.cancel("the handover has failed"));
        return side.arrival();
    }

    private Step<Void> complete() {

        cancel.cancel("the UE has arrived");
        ue.leftovers().releaseLater(forwarding::delete);
        LOG.debug("{}: handed over to {} by S1", ue, required.target().enb());
        return requireNonNull(target).complete();
    }

    @Override
    protected void giveUp(Failure failure) {
        LOG.info("{}: handover to {} failed, {}", ue, required.target().enb(), failure.reason());
        cancel.cancel("the handover has ended");
        if (untilArrival.hasSucceeded()) {
            if (!isInterruption(failure)) {
                ue.agenda().start(NetworkDetach.explicit(ue, true, "its bearers could not follow it"));
            }
            return;
        }
        forwarding.delete();
        if (target != null) {
            target.abandon();
        }
        if (!sourceAnswered && isAtSource()) {
            source.send(new HandoverPreparationFailure(
                    required.mmeUeId(), required.enbUeId(), HandoverRefusal.causeOf(failure)));
        }
    }

    /** An X2 handover takes the connection to another eNB. */
    private boolean isAtSource() {
        return ue.isConnected()
                && ue.connection().equals(source)
                && source.enb().equals(sourceEnb);
    }
}
