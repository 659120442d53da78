package pecan.mme.session;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.Refusal;
import pecan.mme.context.UeContext;
import pecan.mme.idle.Pager;
import pecan.mme.security.NasChannel;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.Pti;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;

/** A change of bearers that a P-GW has asked for, and that needs the UE: an idle one is paged first (TS 23.401 §5.4.1). */
abstract class BearerProcedure extends SessionProcedure {
    private static final Logger LOG = LoggerFactory.getLogger(BearerProcedure.class);

    protected final Pti pti;
    private final Step<Void> outcome = new Step<>();
    private boolean paged;

    BearerProcedure(UeContext ue, @Nullable Pti pti) {
        super(ue, true);
        this.pti = requireNonNullElse(pti, Pti.NONE);
    }

    /** Runs it. The step fails with a {@link Rejection} that has the cause for the P-GW. */
    final Step<Void> serve() {
        paged = !ue.isConnected();

        Pager.reach(ue).then(() -> ue.agenda().start(this));
        return outcome;
    }

    /** The UE has its radio bearers. */
    abstract Step<Void> change();

    /** Takes back what the eNB has done of a change that has failed. */
    void undo() {}

    @Override
    final Step<Void> perform() {

        if (!ue.hasUserPlane()) {
            throw paged && !ue.isConnected()
                    ? new Rejection(Cause.UE_NOT_RESPONDING, "paging has not reached it")
                    : new Rejection(Cause.TEMPORARILY_REJECTED, "it has no radio bearers just now");
        }
        return change().thenDo(() -> {
            ue.sessions().requests().granted(pti);
            outcome.succeed(null);
        });
    }

    @Override
    protected final void giveUp(Failure failure) {
        LOG.info("{}: a bearer is not changed, {}", ue, failure.reason());
        undo();
        Cause cause = isInterruption(failure) || failure instanceof RadioAccess.Moving
                ? Cause.TEMPORARILY_REJECTED
                : switch (failure) {
                    case Rejection rejection -> Rejection.causeOf(rejection);
                    case NasChannel.Unanswered _, Timeout _ -> Cause.UE_NOT_RESPONDING;
                    case Refusal refusal when refusal.esmCause() != null -> Cause.NO_RESOURCES_AVAILABLE;
                    default -> Cause.REQUEST_REJECTED;
                };
        if (!cause.is(Cause.TEMPORARILY_REJECTED)) {
            ue.sessions().requests().refuse(pti, cause);
        }
        outcome.fail(new Rejection(cause, failure.reason()));
    }

    static Rejection refusedByUe(EsmCause cause) {
        return new Rejection(Cause.UE_REFUSES, "it refused with " + cause);
    }
}
