package pecan.sim.enb;

import static java.util.Objects.requireNonNull;

import java.util.List;
import pecan.protocols.rrc.InterNode;
import pecan.protocols.s1ap.BearerStatus;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.x2ap.X2BearerStatus;
import pecan.protocols.x2ap.X2Cause;
import pecan.protocols.x2ap.X2Erab;
import pecan.protocols.x2ap.X2ErabAdmitted;
import pecan.protocols.x2ap.X2HandoverCancel;
import pecan.protocols.x2ap.X2HandoverPreparationFailure;
import pecan.protocols.x2ap.X2HandoverRequest;
import pecan.protocols.x2ap.X2HandoverRequestAcknowledge;
import pecan.protocols.x2ap.X2SnStatusTransfer;
import pecan.protocols.x2ap.X2UeContext;
import pecan.protocols.x2ap.X2UeContextRelease;
import pecan.protocols.x2ap.X2UeId;
import pecan.protocols.x2ap.X2apMessage;
import pecan.runtime.step.Inbox;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;
import pecan.runtime.world.Environment;
import pecan.sim.radio.AccessKeys;
import pecan.sim.radio.Cell;

/** The source eNB's side of an X2 handover, TS 36.423 §8.2. */
final class X2HandoverOut {
    private final UeConnection ue;
    private final Cell target;
    private final X2Link link;
    private final RadioPolicy policy;
    private final Environment env;
    private final Inbox<X2apMessage> inbox = new Inbox<>();
    private final X2UeId id;

    X2HandoverOut(UeConnection ue, Cell target, X2Link link) {
        this.ue = ue;
        this.target = target;
        this.link = link;
        policy = ue.enb().policy();
        env = ue.enb().env();
        id = link.open(inbox);
    }

    Step<Void> run() {
        AccessKeys keys = ue.keysFor(target);
        UeConnection.Profile profile = ue.profile();
        List<X2Erab> erabs = ue.erabs().stream()
                .map(erab -> new X2Erab(erab.ebi(), erab.qos(), ue.mobility().proposesForwarding(), erab.uplink()))
                .toList();
        X2UeContext context = new X2UeContext(
                requireNonNull(ue.mmeUeId()).value(),
                profile.capabilities(),
                keys.kenb(),
                keys.chainingCount(),
                ue.ambr().rates(),
                erabs,
                InterNode.handoverPreparation(profile.radioCapability()));
        link.send(new X2HandoverRequest(
                id,
                X2Cause.HANDOVER_DESIRABLE_FOR_RADIO_REASONS,
                target.ecgi(),
                ue.mme().gummei(),
                context,
                ue.mobility().history()));
        Step<X2apMessage> answer = env.within(
                policy.preparation(),
                "TRELOCprep",
                inbox.either(X2HandoverRequestAcknowledge.class, X2HandoverPreparationFailure.class));
        Step<Void> released = ue.ended().thenDo(() -> answer.cancel("the UE has been released"));
        return answer.always(() -> released.cancel("the target has answered"))
                .then(message -> message instanceof X2HandoverRequestAcknowledge acknowledgement
                        ? execute(acknowledgement)
                        : Step.done())
                .onFailure(failure -> Step.done()
                        .thenDo(() -> link.send(new X2HandoverCancel(
                                id,
                                null,
                                failure instanceof Timeout
                                        ? X2Cause.T_RELOC_PREP_EXPIRY
                                        : X2Cause.RADIO_NETWORK_UNSPECIFIED))))
                .always(() -> link.close(id));
    }

    private Step<Void> execute(X2HandoverRequestAcknowledge acknowledgement) {
        List<BearerStatus> status = ue.mobility()
                .leave(
                        acknowledgement.rrc(),
                        ebi -> acknowledgement.admitted().stream()
                                .filter(erab -> erab.ebi().equals(ebi))
                                .findFirst()
                                .map(X2ErabAdmitted::forwarding));
        link.send(new X2SnStatusTransfer(
                id,
                acknowledgement.newId(),
                status.stream()
                        .map(bearer -> new X2BearerStatus(bearer.ebi(), bearer.uplinkCount(), bearer.downlinkCount()))
                        .toList()));
        return env.within(policy.completion(), "TX2RELOCoverall", inbox.next(X2UeContextRelease.class))
                .thenDo(ue::releaseLocally)
                .onFailure(failure -> ue.askForRelease(Cause.TX2_RELOC_OVERALL_EXPIRY));
    }
}
