package pecan.sim.enb;

import pecan.protocols.rrc.InterNode;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.ErabAdmitted;
import pecan.protocols.s1ap.ErabCause;
import pecan.protocols.s1ap.HandoverFailure;
import pecan.protocols.s1ap.HandoverNotify;
import pecan.protocols.s1ap.HandoverRequest;
import pecan.protocols.s1ap.HandoverRequestAcknowledge;
import pecan.protocols.s1ap.MmeStatusTransfer;
import pecan.protocols.s1ap.SourceToTarget;
import pecan.protocols.s1ap.StatusContainer;
import pecan.protocols.s1ap.TargetToSource;
import pecan.protocols.security.NextHop;
import pecan.runtime.step.Step;
import pecan.sim.radio.AccessKeys;
import pecan.sim.radio.Cell;
import pecan.sim.radio.HandoverKind;

/** The target eNB's side of an S1 handover, TS 36.413 §8.4.2, §8.4.3 and §8.4.7. */
final class S1HandoverIn {
    private S1HandoverIn() {}

    static void requested(Enb enb, MmeLink mme, HandoverRequest request) {
        SourceToTarget container = SourceToTarget.decode(request.container());
        Cell cell = enb.cell(container.targetCell()).filter(Cell::isActive).orElse(null);
        NextHop hop = request.nextHop();
        AccessKeys base = InitialContextSetup.chooseAlgorithms(
                        enb, request.securityCapabilities(), hop.key(), hop.chainingCount())
                .orElse(null);
        if (cell == null
                || base == null
                || !enb.resources(cell).takesHandoverOf(request.erabs().stream().map(erab -> erab.qos()))) {
            mme.send(new HandoverFailure(
                    request.mmeUeId(),
                    cell == null
                            ? Cause.CELL_NOT_AVAILABLE
                            : base == null
                                    ? Cause.ENCRYPTION_AND_OR_INTEGRITY_PROTECTION_ALGORITHMS_NOT_SUPPORTED
                                    : Cause.NO_RADIO_RESOURCES_AVAILABLE_IN_TARGET_CELL));
            return;
        }
        HandoverIn handover = new HandoverIn(
                enb,
                mme,
                request.mmeUeId(),
                cell,
                base.towards(cell, hop),
                new UeConnection.Profile(request.securityCapabilities(), InterNode.radioCapabilityOf(container.rrc())),
                request.ueAmbr(),
                request.erabs().stream()
                        .map(erab -> new HandoverIn.Asked(
                                erab.ebi(),
                                erab.qos(),
                                erab.uplink(),
                                container.forwardingProposed().contains(erab.ebi())))
                        .toList());
        UeConnection ue = handover.ue();
        ue.fromMme()
                .next(MmeStatusTransfer.class)
                .thenDo(transfer -> handover.statusCame(StatusContainer.decode(transfer.container())));
        handover.run(
                        HandoverKind.S1,
                        container.history().getFirst(),
                        () -> Step.done()
                                .thenDo(() -> ue.send(
                                        new HandoverNotify(request.mmeUeId(), ue.id(), cell.ecgi(), cell.tai()))))
                .onFailure(failure -> ue.askForRelease(Cause.HO_FAILURE_IN_TARGET_EPC_ENB_OR_TARGET_SYSTEM));
        ue.send(new HandoverRequestAcknowledge(
                request.mmeUeId(),
                ue.id(),
                handover.admitted().stream()
                        .map(admitted -> new ErabAdmitted(
                                admitted.erab().ebi(), admitted.erab().downlink(), admitted.forwarding()))
                        .toList(),
                handover.refused().stream()
                        .map(ebi -> new ErabCause(ebi, Cause.NO_RADIO_RESOURCES_AVAILABLE_IN_TARGET_CELL))
                        .toList(),
                new TargetToSource(handover.command()).encode()));
    }
}
