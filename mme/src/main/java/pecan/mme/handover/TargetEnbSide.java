package pecan.mme.handover;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.mme.context.Services;
import pecan.mme.context.UeContext;
import pecan.mme.s1.Enb;
import pecan.mme.s1.S1Connection;
import pecan.mme.session.SgwRelocation;
import pecan.protocols.identity.Tai;
import pecan.protocols.octets.Octets;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.ErabForwarding;
import pecan.protocols.s1ap.ErabSetUp;
import pecan.protocols.s1ap.ErabToSetUp;
import pecan.protocols.s1ap.HandoverFailure;
import pecan.protocols.s1ap.HandoverNotify;
import pecan.protocols.s1ap.HandoverRequest;
import pecan.protocols.s1ap.HandoverRequestAcknowledge;
import pecan.protocols.s1ap.MmeStatusTransfer;
import pecan.protocols.security.NextHop;
import pecan.runtime.document.Names;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** The target MME's work in an S1 handover, TS 23.401 §5.5.1.2.2 steps 4 to 6 and 13 to 17. */
final class TargetEnbSide implements TargetSide {
    private final UeContext ue;
    private final Services mme;
    private final NextHop nextHop;
    private final S1Connection connection;
    private final IndirectForwarding forwarding;
    private final Step<Void> arrived = new Step<>();
    private @Nullable SgwRelocation relocation;
    private List<ErabSetUp> admitted = List.of();

    TargetEnbSide(UeContext ue, Enb enb, Tai tai, NextHop nextHop) {
        this.ue = ue;
        this.nextHop = nextHop;
        mme = ue.mme();
        connection = mme.s1().open(enb, tai);
        forwarding = new IndirectForwarding(mme);
    }

    @Override
    public Step<Prepared> prepare(Cause cause, Octets container, boolean directForwarding) {
        return SgwRelocation.into(connection.tai(), ue)
                .then(needed -> {
                    relocation = needed.orElse(null);
                    return needed.map(SgwRelocation::prepare).orElseGet(Step::done);
                })
                .then(() -> request(cause, container))
                .then(acknowledgement -> {
                    admitted = acknowledgement.admitted().stream()
                            .map(erab -> new ErabSetUp(erab.ebi(), erab.downlink()))
                            .toList();
                    connection.inbox().next(HandoverNotify.class).whenEnded(this::notified, arrived::fail);
                    List<ErabForwarding> atEnb = acknowledgement.admitted().stream()
                            .map(erab -> new ErabForwarding(erab.ebi(), erab.forwarding()))
                            .toList();
                    SgwRelocation moving = relocation;
                    if (moving == null || directForwarding) {
                        return Step.of(new Prepared(acknowledgement.container(), atEnb, moving != null, false));
                    }
                    return forwarding
                            .create(moving.sgw(), atEnb, false)
                            .map(atSgw -> new Prepared(acknowledgement.container(), atSgw, true, true));
                });
    }

    @Override
    public void transferStatus(Octets container) {
        connection.send(new MmeStatusTransfer(connection.mmeUeId(), connection.enbUeId(), container));
    }

    @Override
    public Step<Void> arrival() {
        return mme.env().within(mme.timers().s1(), "the UE did not arrive at " + connection.enb(), arrived);
    }

    @Override
    public Step<Void> complete() {
        ue.leftovers().releaseLater(forwarding::delete);
        if (relocation != null) {
            relocation.commit();
        }
        Step<Void> modified = ue.sessions().modifyBearers(admitted);
        ue.nas().resendUndelivered();
        return modified.then(() ->
                ue.sessions().keepOnly(admitted.stream().map(ErabSetUp::ebi).toList()));
    }

    @Override
    public void abandon() {
        arrived.cancel("the handover is abandoned");
        connection.release(Cause.HANDOVER_CANCELLED);
        forwarding.delete();
        if (relocation != null) {
            relocation.abandon();
        }
    }

    private Step<HandoverRequestAcknowledge> request(Cause cause, Octets container) {
        List<ErabToSetUp> erabs = ue.sessions().bearers().stream()
                .map(bearer -> new ErabToSetUp(
                        bearer.ebi(),
                        bearer.qos(),
                        relocation == null ? bearer.sgw() : relocation.uplinkOf(bearer),
                        null))
                .toList();
        if (erabs.isEmpty()) {
            throw new Failure("it has no bearer");
        }
        ue.mme().env().tap().traces().claim(ue.imsi(), connection.mmeUeId());
        connection.send(new HandoverRequest(
                connection.mmeUeId(),
                cause,
                ue.sessions().ueAmbr(),
                erabs,
                container,
                ue.device().accessCapabilities(),
                nextHop));
        return mme.s1()
                .await(connection.inbox().either(HandoverRequestAcknowledge.class, HandoverFailure.class))
                .map(answer -> {
                    if (answer instanceof HandoverFailure failure) {
                        connection.end();
                        throw new HandoverRefusal(
                                failure.cause(), connection.enb() + " refused it: " + Names.of(failure.cause()));
                    }
                    HandoverRequestAcknowledge acknowledgement = (HandoverRequestAcknowledge) answer;
                    if (acknowledgement.admitted().stream()
                            .noneMatch(erab -> ue.sessions().pdn(erab.ebi()).isPresent())) {
                        throw new Failure(connection.enb() + " admitted none of its default bearers");
                    }
                    return acknowledgement;
                });
    }

    /** The chain advances only now, or failed attempts would run its three-bit count round. */
    private void notified(HandoverNotify notify) {
        if (connection.isReleasing()) {
            arrived.fail(new Failure("its S1 connection at " + connection.enb() + " is being released"));
        } else if (!arrived.hasEnded()) {
            connection.locate(notify.tai(), notify.cell());
            ue.switchTo(connection);
            ue.nas().setNextHop(nextHop);
            arrived.succeed(null);
        }
    }
}
