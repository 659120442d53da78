package pecan.mme.idle;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.UeContext;
import pecan.mme.context.UeProcedure;
import pecan.mme.detach.NetworkDetach;
import pecan.mme.session.ContextSetup;
import pecan.protocols.nas.emm.ServiceReject;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.ran.Kind;
import pecan.protocols.s1ap.Cause;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Cancelled;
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
        if (!ue.isRegistered()) {
            ue.nas().send(new ServiceReject(EmmCause.IMPLICITLY_DETACHED));
            return Step.done();
        }
        ContextSetup setup = new ContextSetup(ue);
        setup.send(null);
        return setup.response().then(response -> ue.sessions().modifyBearers(response.setUp()));
    }

    @Override
    protected void giveUp(Failure failure) {
        LOG.info("{}: service request failed, {}", ue, failure.reason());
        if (failure instanceof Rejection) {
            ue.agenda().start(new NetworkDetach(ue, true, "its S-GW has lost its bearers"));
        } else if (!(failure instanceof Cancelled)) {
            ue.release(Cause.NAS_UNSPECIFIED);
        }
    }
}
