package pecan.mme.handover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.UeContext;
import pecan.mme.context.UeProcedure;
import pecan.mme.detach.NetworkDetach;
import pecan.mme.s1.Enb;
import pecan.mme.s10.S10Tunnel;
import pecan.mme.s10.Transfer;
import pecan.protocols.gtpc.BearerSetUp;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.ForwardAccessContextAcknowledge;
import pecan.protocols.gtpc.ForwardAccessContextNotification;
import pecan.protocols.gtpc.ForwardRelocationCompleteNotification;
import pecan.protocols.gtpc.ForwardRelocationRequest;
import pecan.protocols.gtpc.ForwardRelocationResponse;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.Indication;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.gtpc.RelocationCancelRequest;
import pecan.protocols.gtpc.RelocationCancelResponse;
import pecan.protocols.gtpc.TargetEnb;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.s1ap.ErabForwarding;
import pecan.runtime.gtp.Exchange;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** S1-based handover at the target MME, for a UE that another MME hands over (TS 23.401 §5.5.1.2.2). */
public final class IncomingRelocation extends UeProcedure {
    private static final Logger LOG = LoggerFactory.getLogger(IncomingRelocation.class);

    private final Exchange exchange;
    private final ForwardRelocationRequest request;
    private final TunnelEndpoint source;
    private final S10Tunnel s10;
    private final Step<Void> untilArrival = new Step<>();
    private @Nullable TargetEnbSide target;
    private boolean answered;

    public IncomingRelocation(UeContext ue, Exchange exchange, ForwardRelocationRequest request) {
        super(Kind.S1_HANDOVER, ue);
        this.exchange = exchange;
        this.request = request;
        source = request.sender().endpoint();
        s10 = new S10Tunnel(mme);
    }

    @Override
    protected Step<Void> run() {
        TargetEnbSide side = openTarget();
        pecan.protocols.s1ap.Cause cause = HandoverRefusal.fromS10(
                request.cause(), pecan.protocols.s1ap.Cause.HANDOVER_DESIRABLE_FOR_RADIO_REASON);
        untilArrival.follow(() -> side.prepare(
                        cause,
                        Rejection.require(request.container(), "E-UTRAN container"),
                        request.indication().has(Indication.Flag.DFI))
                .thenDo(prepared -> respond(side, prepared))
                .then(side::arrival));
        return untilArrival.then(() -> {
            Transfer.claim(ue);
            LOG.info("{}: handed over from the MME at {}", ue, source.address());
            mme.gtp().request(source, new ForwardRelocationCompleteNotification());
            // The source's status may still be on its way.
            ue.leftovers().releaseLater(s10::close);
            return side.complete();
        });
    }

    /** Answers a Relocation Cancel Request. It is too late once the UE has arrived. */
    public void cancel(Exchange cancellation) {
        cancellation.reply(
                source.teid(),
                new RelocationCancelResponse(
                        untilArrival.hasEnded() ? Cause.REQUEST_REJECTED : Cause.REQUEST_ACCEPTED));
        untilArrival.cancel("the source MME has cancelled");
    }

    private TargetEnbSide openTarget() {
        TargetEnb wanted = Rejection.require(request.target(), "target identification");
        Enb enb = mme.s1()
                .enb(wanted.enb())
                .filter(found -> mme.serves(wanted.tai()))
                .orElseThrow(() -> new HandoverRefusal(
                        pecan.protocols.s1ap.Cause.UNKNOWN_TARGET_ID,
                        wanted.enb() + " in " + wanted.tai() + " is not known"));
        Transfer.adopt(ue, request.imsi(), request.mmContext(), request.pdns(), request.sgw());
        target = new TargetEnbSide(
                ue, enb, wanted.tai(), Rejection.require(request.mmContext().nextHop(), "NH"));
        return target;
    }

    private void respond(TargetEnbSide side, TargetSide.Prepared prepared) {
        s10.on(ForwardAccessContextNotification.class, notification -> {
            Optional.ofNullable(((ForwardAccessContextNotification) notification.message()).container())
                    .ifPresent(side::transferStatus);
            notification.reply(source.teid(), new ForwardAccessContextAcknowledge(Cause.REQUEST_ACCEPTED));
        });
        s10.on(RelocationCancelRequest.class, this::cancel);
        List<BearerSetUp> bearers = new ArrayList<>();
        for (ErabForwarding erab : prepared.forwarding()) {
            Fteid tunnel = erab.downlink() == null
                    ? null
                    : new Fteid(
                            prepared.throughSgw() ? InterfaceType.SGW_DL_FORWARDING : InterfaceType.ENB_DL_FORWARDING,
                            erab.downlink());
            bearers.add(new BearerSetUp(
                    erab.ebi(), prepared.throughSgw() ? null : tunnel, prepared.throughSgw() ? tunnel : null));
        }
        answered = true;
        exchange.reply(
                source.teid(),
                new ForwardRelocationResponse(
                        Cause.REQUEST_ACCEPTED,
                        s10.local(),
                        prepared.sgwChanges() ? Indication.of(Indication.Flag.SGWCI) : Indication.NONE,
                        bearers,
                        null,
                        prepared.container()));
    }

    @Override
    protected void giveUp(Failure failure) {
        LOG.info("{}: handover from the MME at {} failed, {}", ue, source.address(), failure.reason());
        s10.close();
        if (untilArrival.hasSucceeded()) {
            if (!isInterruption(failure)) {
                ue.agenda().start(NetworkDetach.explicit(ue, true, "its bearers could not follow it"));
            }
            return;
        }
        if (target != null) {
            target.abandon();
        }
        if (!answered) {
            exchange.reply(
                    source.teid(),
                    new ForwardRelocationResponse(
                            Cause.RELOCATION_FAILURE,
                            null,
                            Indication.NONE,
                            List.of(),
                            HandoverRefusal.toS10(HandoverRefusal.causeOf(failure)),
                            null));
        }
    }
}
