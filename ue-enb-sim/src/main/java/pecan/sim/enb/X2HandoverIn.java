package pecan.sim.enb;

import static java.util.Objects.requireNonNull;

import pecan.protocols.rrc.InterNode;
import pecan.protocols.s1ap.BearerStatus;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.ErabCause;
import pecan.protocols.s1ap.MmeUeId;
import pecan.protocols.s1ap.PathSwitchRequest;
import pecan.protocols.s1ap.PathSwitchRequestAcknowledge;
import pecan.protocols.s1ap.PathSwitchRequestFailure;
import pecan.protocols.x2ap.X2Cause;
import pecan.protocols.x2ap.X2Erab;
import pecan.protocols.x2ap.X2ErabAdmitted;
import pecan.protocols.x2ap.X2ErabCause;
import pecan.protocols.x2ap.X2HandoverCancel;
import pecan.protocols.x2ap.X2HandoverPreparationFailure;
import pecan.protocols.x2ap.X2HandoverRequest;
import pecan.protocols.x2ap.X2HandoverRequestAcknowledge;
import pecan.protocols.x2ap.X2SnStatusTransfer;
import pecan.protocols.x2ap.X2UeContext;
import pecan.protocols.x2ap.X2UeContextRelease;
import pecan.protocols.x2ap.X2UeId;
import pecan.protocols.x2ap.X2apMessage;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Inbox;
import pecan.runtime.step.Step;
import pecan.sim.radio.AccessKeys;
import pecan.sim.radio.Cell;
import pecan.sim.radio.HandoverKind;

/** The target eNB's side of an X2 handover, with the path switch (TS 36.423 §8.2, TS 36.413 §8.4.4). */
final class X2HandoverIn {
    private final X2Link link;
    private final X2HandoverRequest request;
    private final HandoverIn handover;
    private final UeConnection ue;
    private final Inbox<X2apMessage> inbox = new Inbox<>();
    private final X2UeId id;
    private boolean switching;

    private X2HandoverIn(X2Link link, X2HandoverRequest request, HandoverIn handover) {
        this.link = link;
        this.request = request;
        this.handover = handover;
        ue = handover.ue();
        id = link.open(inbox, request.oldId());
    }

    static void requested(Enb enb, X2Link link, X2HandoverRequest request) {
        X2UeContext context = request.context();
        Cell cell = enb.cell(request.target()).filter(Cell::isActive).orElse(null);
        MmeLink mme = enb.mmes().find(request.mme()).orElse(null);
        AccessKeys keys = InitialContextSetup.chooseAlgorithms(
                        enb, context.securityCapabilities(), context.kenbStar(), context.chainingCount())
                .orElse(null);
        if (cell == null
                || mme == null
                || keys == null
                || !enb.resources(cell).takesHandoverOf(context.erabs().stream().map(X2Erab::qos))) {
            link.send(new X2HandoverPreparationFailure(
                    request.oldId(),
                    cell == null
                            ? X2Cause.CELL_NOT_AVAILABLE
                            : mme == null
                                    ? X2Cause.UNKNOWN_MME_CODE
                                    : keys == null
                                            ? X2Cause.ENCRYPTION_AND_OR_INTEGRITY_PROTECTION_ALGORITHMS_NOT_SUPPORTED
                                            : X2Cause.NO_RADIO_RESOURCES_AVAILABLE_IN_TARGET_CELL));
            return;
        }
        new X2HandoverIn(
                        link,
                        request,
                        new HandoverIn(
                                enb,
                                mme,
                                new MmeUeId(context.mmeUeId()),
                                cell,
                                keys,
                                new UeConnection.Profile(
                                        context.securityCapabilities(), InterNode.radioCapabilityOf(context.rrc())),
                                context.ueAmbr(),
                                context.erabs().stream()
                                        .map(erab -> new HandoverIn.Asked(
                                                erab.ebi(), erab.qos(), erab.uplink(), erab.forwardingProposed()))
                                        .toList()))
                .run();
    }

    private void run() {
        inbox.next(X2SnStatusTransfer.class)
                .thenDo(transfer -> handover.statusCame(transfer.bearers().stream()
                        .map(bearer -> new BearerStatus(bearer.ebi(), bearer.uplinkCount(), bearer.downlinkCount()))
                        .toList()));
        Step<Void> outcome = handover.run(HandoverKind.X2, request.history().getFirst(), this::switchPath);
        // A cancel, a reset or an error ends it, unless the UE is here already.
        inbox.next(X2HandoverCancel.class).always(() -> {
            if (!switching) {
                outcome.cancel("the source has given up");
            }
        });
        outcome.always(() -> link.close(id)).whenEnded(done -> {}, failure -> giveUp());
        link.send(new X2HandoverRequestAcknowledge(
                request.oldId(),
                id,
                handover.admitted().stream()
                        .map(admitted -> new X2ErabAdmitted(admitted.erab().ebi(), admitted.forwarding()))
                        .toList(),
                handover.refused().stream()
                        .map(ebi -> new X2ErabCause(ebi, X2Cause.NO_RADIO_RESOURCES_AVAILABLE_IN_TARGET_CELL))
                        .toList(),
                handover.command()));
    }

    private Step<Void> switchPath() {
        switching = true;
        ue.send(new PathSwitchRequest(
                ue.id(),
                ue.erabs().stream().map(Erab::setUp).toList(),
                requireNonNull(ue.mmeUeId()),
                ue.cell().ecgi(),
                ue.cell().tai(),
                ue.profile().capabilities()));
        return ue.enb()
                .env()
                .within(
                        ue.enb().policy().completion(),
                        "the MME did not switch the path",
                        ue.fromMme().either(PathSwitchRequestAcknowledge.class, PathSwitchRequestFailure.class))
                .then(answer -> {
                    if (!(answer instanceof PathSwitchRequestAcknowledge acknowledgement)) {
                        throw new Failure("the MME refused the path switch");
                    }
                    ue.setNextHop(acknowledgement.nextHop());
                    ue.limit(acknowledgement.ueAmbr());
                    acknowledgement
                            .switched()
                            .forEach(switched ->
                                    ue.erab(switched.ebi()).ifPresent(erab -> erab.switchUplink(switched.uplink())));
                    link.send(new X2UeContextRelease(request.oldId(), id));
                    return new BearerControl(ue)
                            .remove(
                                    acknowledgement.toRelease().stream()
                                            .map(ErabCause::ebi)
                                            .toList(),
                                    null);
                });
    }

    /** Until the path switch the MME does not know this connection. */
    private void giveUp() {
        if (switching) {
            ue.askForRelease(Cause.HO_FAILURE_IN_TARGET_EPC_ENB_OR_TARGET_SYSTEM);
        } else {
            ue.releaseLocally();
        }
    }
}
