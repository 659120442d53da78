package pecan.mme.detach;

import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.UeContext;
import pecan.mme.context.UeProcedure;
import pecan.mme.security.NasChannel;
import pecan.protocols.nas.emm.DetachAccept;
import pecan.protocols.nas.emm.NetworkDetachRequest;
import pecan.protocols.nas.ie.NetworkDetachType;
import pecan.protocols.ran.Kind;
import pecan.protocols.s1ap.Cause;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** Detach by the MME or the HSS, TS 23.401 §5.3.8.3 and §5.3.8.4, and TS 24.301 §5.5.2.3. */
public final class NetworkDetach extends UeProcedure {
    private static final Logger LOG = LoggerFactory.getLogger(NetworkDetach.class);

    private final boolean reattach;
    private final String reason;

    public NetworkDetach(UeContext ue, boolean reattach, String reason) {
        super(Kind.NETWORK_DETACH, ue);
        this.reattach = reattach;
        this.reason = reason;
    }

    @Override
    protected Step<Void> run() {
        LOG.info("{}: detached, {}", ue, reason);
        ue.setRegistered(false);
        // An idle UE learns of it from the reject that its next request gets.
        if (!ue.isConnected()) {
            return ue.sessions().deleteAll();
        }
        return Step.all(List.of(tellUe(), ue.sessions().deleteAll())).thenDo(() -> ue.release(Cause.DETACH));
    }

    private Step<?> tellUe() {
        NetworkDetachType type =
                reattach ? NetworkDetachType.REATTACH_REQUIRED : NetworkDetachType.REATTACH_NOT_REQUIRED;
        return ue.nas()
                .request(
                        new NetworkDetachRequest(type, null),
                        ue.nas().inbox().next(DetachAccept.class),
                        mme.timers().t3422(),
                        NasChannel.EMM_SENDS);
    }

    @Override
    protected void giveUp(Failure failure) {
        LOG.debug("{}: its detach was not confirmed, {}", ue, failure.reason());
    }
}
