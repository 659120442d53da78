package pecan.mme.idle;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.Refusal;
import pecan.mme.context.UeContext;
import pecan.mme.context.UeProcedure;
import pecan.mme.detach.NetworkDetach;
import pecan.mme.session.ContextSetup;
import pecan.mme.session.Restoration;
import pecan.protocols.nas.emm.ServiceReject;
import pecan.protocols.s1ap.Cause;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** UE-triggered Service Request, TS 23.401 §5.3.4.1. The request has passed its integrity check. */
public final class ServiceResumption extends UeProcedure {
    private static final Logger LOG = LoggerFactory.getLogger(ServiceResumption.class);

    public ServiceResumption(UeContext ue) {
        super(Kind.SERVICE_REQUEST, ue);
    }

    @Override
    protected Step<Void> run() {
        ue.requireRegistered();
        return ContextSetup.restore(ue).thenDo(() -> Restoration.confirm(ue));
    }

    @Override
    protected void giveUp(Failure failure) {
        LOG.info("{}: service request failed, {}", ue, failure.reason());
        Pager.answerFailed(ue, failure);
        if (isInterruption(failure)) {
            return;
        }
        if (failure instanceof Refusal refusal && ue.isConnected()) {
            ue.nas().send(new ServiceReject(refusal.emmCause()));
        } else if (failure instanceof Rejection) {
            ue.agenda().start(NetworkDetach.explicit(ue, true, "its S-GW has lost its bearers"));
        } else {
            ue.release(Cause.NAS_UNSPECIFIED);
        }
    }
}
