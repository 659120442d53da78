package pecan.mme.detach;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.UeContext;
import pecan.mme.context.UeProcedure;
import pecan.mme.idle.Pager;
import pecan.mme.security.NasChannel;
import pecan.protocols.nas.emm.DetachAccept;
import pecan.protocols.nas.emm.NetworkDetachRequest;
import pecan.protocols.nas.ie.NetworkDetachType;
import pecan.protocols.s1ap.Cause;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** Detach by the MME or the HSS, TS 23.401 §5.3.8.3 and §5.3.8.4, and TS 24.301 §5.5.2.3. */
public final class NetworkDetach extends UeProcedure {
    private static final Logger LOG = LoggerFactory.getLogger(NetworkDetach.class);

    private final @Nullable NetworkDetachType type;
    private final String reason;

    private NetworkDetach(UeContext ue, @Nullable NetworkDetachType type, String reason) {
        super(Kind.NETWORK_DETACH, ue);
        this.type = type;
        this.reason = reason;
    }

    /** Tells the UE, if it is connected. */
    public static NetworkDetach explicit(UeContext ue, boolean reattach, String reason) {
        return new NetworkDetach(
                ue, reattach ? NetworkDetachType.REATTACH_REQUIRED : NetworkDetachType.REATTACH_NOT_REQUIRED, reason);
    }

    /** Leaves the UE to learn of it from the reject that its next request gets. */
    public static NetworkDetach implicit(UeContext ue, String reason) {
        return new NetworkDetach(ue, null, reason);
    }

    /** Starts an explicit detach, after paging the UE if it is idle and has a bearer to answer for. */
    public static Step<Void> page(UeContext ue, boolean reattach, String reason) {
        boolean canAnswer = ue.isRegistered() && !ue.sessions().pdns().isEmpty();
        return (canAnswer ? reach(ue) : Step.done()).then(() -> ue.agenda().start(explicit(ue, reattach, reason)));
    }

    /** Paging that is under way serves as well, unless eDRX may draw it out. */
    private static Step<Void> reach(UeContext ue) {
        boolean beingPaged = ue.agenda().running() instanceof Pager;
        return beingPaged && ue.reachability().terms().edrx() == null
                ? ue.agenda().afterRunning()
                : Pager.reach(ue);
    }

    @Override
    protected Step<Void> run() {
        if (ue.isRegistered()) {
            LOG.info("{}: detached, {}", ue, reason);
        }
        ue.setRegistered(false);
        if (type == null || !ue.isConnected()) {
            return ue.sessions().deleteAll();
        }
        Step<DetachAccept> accepted = ue.nas()
                .request(
                        new NetworkDetachRequest(type, null),
                        ue.nas().inbox().next(DetachAccept.class),
                        mme.timers().t3422(),
                        NasChannel.EMM_SENDS);
        return Step.all(List.of(accepted, ue.sessions().deleteAll())).thenDo(() -> ue.release(Cause.DETACH));
    }

    @Override
    protected void giveUp(Failure failure) {
        LOG.debug("{}: its detach was not confirmed, {}", ue, failure.reason());
    }
}
