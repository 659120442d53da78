package pecan.mme.context;

import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** One procedure for one UE. */
public abstract class UeProcedure {
    /** The rows and columns of {@link Collisions}. */
    public enum Kind {
        ATTACH,
        SERVICE_REQUEST,
        UE_DETACH,
        NETWORK_DETACH
    }

    protected final UeContext ue;
    protected final Services mme;
    private final Kind kind;

    protected UeProcedure(Kind kind, UeContext ue) {
        this.kind = kind;
        this.ue = ue;
        mme = ue.mme();
    }

    public Kind kind() {
        return kind;
    }

    protected abstract Step<Void> run();

    /**
     * The way out, when a step has failed or another procedure has taken over ({@link Cancelled}). A UE that is left
     * unregistered needs no clean-up here: its context does that.
     */
    protected abstract void giveUp(Failure failure);
}
