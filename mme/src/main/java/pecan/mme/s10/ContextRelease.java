package pecan.mme.s10;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.Services;
import pecan.mme.context.UeContext;
import pecan.mme.context.UeProcedure;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.ContextAcknowledge;
import pecan.protocols.gtpc.ContextRequest;
import pecan.protocols.gtpc.ContextResponse;
import pecan.protocols.gtpc.IdentificationRequest;
import pecan.protocols.gtpc.IdentificationResponse;
import pecan.protocols.gtpc.Indication;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Teid;
import pecan.protocols.nas.NasSecurityContext;
import pecan.protocols.octets.Octets;
import pecan.runtime.gtp.Exchange;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** The old MME gives a UE's context to the new one, TS 23.401 §5.3.3.1 steps 4 to 7. */
public final class ContextRelease extends UeProcedure {
    private static final Logger LOG = LoggerFactory.getLogger(ContextRelease.class);

    /** An MME that has got the keys but not the UE sends it far fewer messages than this before it gives up. */
    private static final int COUNTS_LEFT_TO_THE_OTHER = 32;

    private final Exchange exchange;
    private boolean answered;

    private ContextRelease(UeContext ue, Exchange exchange) {
        super(Kind.TRACKING_AREA_UPDATE, ue);
        this.exchange = exchange;
    }

    public static void requested(Services mme, Exchange exchange, ContextRequest request) {
        Step.start(() -> Step.of(verified(mme, request.guti(), request.tauRequest())))
                .whenEnded(
                        ue -> ue.agenda().start(new ContextRelease(ue, exchange)),
                        failure -> exchange.reject(Rejection.causeOf(failure)));
    }

    /** For an attach the keys are all that moves. They are dropped here, so that two MMEs never use one COUNT. */
    public static IdentificationResponse identify(Services mme, IdentificationRequest request) {
        UeContext ue = verified(mme, request.guti(), request.attachRequest());
        UeProcedure running = ue.agenda().running();
        if (running instanceof ContextRelease || (running != null && running.kind() == Kind.S1_HANDOVER)) {
            throw new Rejection(Cause.IMSI_NOT_KNOWN, "its keys may be on their way to another MME");
        }
        IdentificationResponse response =
                new IdentificationResponse(Cause.REQUEST_ACCEPTED, ue.imsi(), Transfer.describe(ue, null));
        ue.connectionEnded("it is attaching at another MME", pecan.protocols.s1ap.Cause.NORMAL_RELEASE);
        ue.nas().setSecurity(null);
        return response;
    }

    private static UeContext verified(Services mme, @Nullable Guti guti, @Nullable Octets request) {
        UeContext ue = mme.ues().find(Rejection.require(guti, "GUTI"));
        if (ue == null) {
            throw new Rejection(Cause.IMSI_NOT_KNOWN, "the GUTI is not known");
        }
        if (!ue.nas().verifies(Rejection.require(request, "UE's request"))) {
            throw new Rejection(Cause.USER_AUTHENTICATION_FAILED, "the UE's request has no valid MAC");
        }
        return ue;
    }

    @Override
    protected Step<Void> run() {
        if (!ue.isRegistered()) {
            throw new Rejection(Cause.IMSI_NOT_KNOWN, "it is not attached");
        }
        ue.release(pecan.protocols.s1ap.Cause.NORMAL_RELEASE);
        S10Tunnel s10 = new S10Tunnel(mme);
        return ue.sessions()
                .atRest()
                .then(() -> {
                    ContextResponse response = new ContextResponse(
                            Cause.REQUEST_ACCEPTED,
                            ue.imsi(),
                            Transfer.describe(ue, null),
                            Transfer.sessions(ue),
                            s10.local(),
                            Transfer.sgw(ue));
                    answered = true;
                    return exchange.replyAndAwait(
                            exchange.sender().orElse(Teid.ZERO), response, ContextAcknowledge.class);
                })
                .always(s10::close)
                .map(Rejection::unlessAccepted)
                .thenDo(acknowledgement -> {
                    LOG.info("{}: moved to the MME at {}", ue, exchange.peer().address());
                    ue.handOver(acknowledgement.indication().has(Indication.Flag.SGWCI));
                });
    }

    @Override
    protected void giveUp(Failure failure) {
        LOG.info("{}: it stays with this MME, {}", ue, failure.reason());
        NasSecurityContext keys = ue.nas().security();
        if (!answered) {
            exchange.reject(Rejection.causeOf(failure));
        } else if (keys != null) {
            keys.skipDownlink(COUNTS_LEFT_TO_THE_OTHER);
        }
    }
}
