package pecan.sim.enb;

import static java.util.Objects.requireNonNull;

import java.util.List;
import pecan.protocols.identity.Ebi;
import pecan.protocols.rrc.InterNode;
import pecan.protocols.s1ap.BearerStatus;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.EnbStatusTransfer;
import pecan.protocols.s1ap.ErabForwarding;
import pecan.protocols.s1ap.HandoverCancel;
import pecan.protocols.s1ap.HandoverCancelAcknowledge;
import pecan.protocols.s1ap.HandoverCommand;
import pecan.protocols.s1ap.HandoverPreparationFailure;
import pecan.protocols.s1ap.HandoverRequired;
import pecan.protocols.s1ap.HandoverTarget;
import pecan.protocols.s1ap.MmeUeId;
import pecan.protocols.s1ap.SourceToTarget;
import pecan.protocols.s1ap.StatusContainer;
import pecan.protocols.s1ap.TargetToSource;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;
import pecan.runtime.world.Environment;
import pecan.sim.radio.Cell;

/** The source eNB's side of an S1 handover, TS 36.413 §8.4.1, §8.4.5 and §8.4.6. */
final class S1HandoverOut {
    private final UeConnection ue;
    private final Cell target;
    private final MmeUeId mmeUeId;
    private final RadioPolicy policy;
    private final Environment env;

    S1HandoverOut(UeConnection ue, Cell target) {
        this.ue = ue;
        this.target = target;
        mmeUeId = requireNonNull(ue.mmeUeId());
        policy = ue.enb().policy();
        env = ue.enb().env();
    }

    Step<Void> run() {
        List<Ebi> forwarded = ue.mobility().proposesForwarding()
                ? ue.erabs().stream().map(Erab::ebi).toList()
                : List.of();
        SourceToTarget container = new SourceToTarget(
                InterNode.handoverPreparation(ue.profile().radioCapability()),
                forwarded,
                target.ecgi(),
                ue.mobility().history());
        ue.send(new HandoverRequired(
                mmeUeId,
                ue.id(),
                Cause.HANDOVER_DESIRABLE_FOR_RADIO_REASON,
                new HandoverTarget(target.station().id(), target.tai()),
                ue.enb().hasDirectForwarding(),
                container.encode()));
        return env.within(
                        policy.preparation(),
                        "TS1RELOCprep",
                        ue.fromMme().either(HandoverCommand.class, HandoverPreparationFailure.class))
                .then(answer -> answer instanceof HandoverCommand command ? execute(command) : Step.done())
                .onFailure(failure ->
                        cancel(failure instanceof Timeout ? Cause.TS1_RELOC_PREP_EXPIRY : Cause.HANDOVER_CANCELLED));
    }

    private Step<Void> execute(HandoverCommand command) {
        List<BearerStatus> status = ue.mobility()
                .leave(
                        TargetToSource.decode(command.container()).rrc(),
                        ebi -> command.forwarding().stream()
                                .filter(erab -> erab.ebi().equals(ebi))
                                .findFirst()
                                .map(ErabForwarding::downlink));
        ue.send(new EnbStatusTransfer(mmeUeId, ue.id(), StatusContainer.encode(status)));
        return env.within(policy.completion(), "TS1RELOCoverall", ue.ended())
                .onFailure(timeout -> ue.askForRelease(Cause.TS1_RELOC_OVERALL_EXPIRY));
    }

    /** The UE stays, with or without the acknowledgement. */
    private Step<Void> cancel(Cause cause) {
        ue.send(new HandoverCancel(mmeUeId, ue.id(), cause));
        return env.within(
                        policy.preparation(), "no acknowledgement", ue.fromMme().next(HandoverCancelAcknowledge.class))
                .ignoreValue();
    }
}
