package pecan.mme.idle;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.UeContext;
import pecan.mme.context.UeProcedure;
import pecan.mme.security.NasChannel;
import pecan.protocols.identity.Guti;
import pecan.protocols.nas.emm.GutiReallocationCommand;
import pecan.protocols.nas.emm.GutiReallocationComplete;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** GUTI reallocation, TS 24.301 §5.4.1. Until the UE confirms, both GUTIs are valid. */
public final class GutiReallocation extends UeProcedure {
    private static final Logger LOG = LoggerFactory.getLogger(GutiReallocation.class);

    private boolean confirmed;

    private GutiReallocation(UeContext ue) {
        super(Kind.TRANSACTION, ue);
    }

    /** Pages the UE if need be. The step fails unless the UE has confirmed. */
    public static Step<Void> start(UeContext ue) {
        GutiReallocation procedure = new GutiReallocation(ue);
        return Pager.reach(ue).then(() -> ue.agenda().start(procedure)).thenDo(() -> {
            if (!procedure.confirmed) {
                throw new Failure(ue + " has not confirmed a new GUTI");
            }
        });
    }

    @Override
    protected Step<Void> run() {
        ue.requireRegistered();
        ue.connection();
        Guti guti = ue.newGuti();
        return ue.nas()
                .request(
                        new GutiReallocationCommand(guti, null),
                        ue.nas().inbox().next(GutiReallocationComplete.class),
                        mme.timers().t3450(),
                        NasChannel.EMM_SENDS)
                .thenDo(() -> {
                    ue.confirmGuti(guti);
                    confirmed = true;
                });
    }

    @Override
    protected void giveUp(Failure failure) {
        LOG.info("{}: GUTI reallocation aborted, {}", ue, failure.reason());
    }
}
