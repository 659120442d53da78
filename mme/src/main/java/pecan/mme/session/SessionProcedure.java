package pecan.mme.session;

import org.jspecify.annotations.Nullable;
import pecan.mme.context.UeContext;
import pecan.mme.context.UeProcedure;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Step;

/** A change to a registered UE's connections or bearers. */
abstract class SessionProcedure extends UeProcedure {
    private final @Nullable TunnelEndpoint asker;

    /** @param askedBySgw whether it serves a request from the UE's present S-GW */
    SessionProcedure(UeContext ue, boolean askedBySgw) {
        super(Kind.TRANSACTION, ue);
        asker = askedBySgw ? ue.sessions().s11().sgw() : null;
    }

    abstract Step<Void> perform();

    /** A request may have waited while the UE moved to another S-GW, which knows nothing of it. */
    @Override
    protected final Step<Void> run() {
        ue.requireRegistered();
        if (asker != null && !asker.equals(ue.sessions().sgw())) {
            throw new Rejection(Cause.TEMPORARILY_REJECTED, "it has moved to another S-GW meanwhile");
        }
        return perform();
    }
}
