package pecan.mme.detach;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.UeContext;
import pecan.mme.context.UeProcedure;
import pecan.protocols.nas.emm.DetachAccept;
import pecan.protocols.nas.emm.DetachRequest;
import pecan.protocols.s1ap.Cause;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** UE-initiated detach, TS 23.401 §5.3.8.2.1 and TS 24.301 §5.5.2.2. */
public final class UeDetach extends UeProcedure {
    private static final Logger LOG = LoggerFactory.getLogger(UeDetach.class);

    private final DetachRequest request;

    public UeDetach(UeContext ue, DetachRequest request) {
        super(Kind.UE_DETACH, ue);
        this.request = request;
    }

    @Override
    protected Step<Void> run() {

        LOG.info("{}: {}", ue, request.switchOff() ? "switched off" : "detached");
        ue.setRegistered(false);
        return ue.sessions().deleteAll().thenDo(() -> {
            if (!request.switchOff()) {
                ue.nas().send(new DetachAccept());
            }
            ue.release(Cause.DETACH);
        });
    }

    @Override
    protected void giveUp(Failure failure) {
        LOG.debug("{}: its detach ended early, {}", ue, failure.reason());
    }
}
