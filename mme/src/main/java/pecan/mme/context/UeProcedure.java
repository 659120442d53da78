package pecan.mme.context;

import pecan.runtime.step.Cancelled;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** One procedure for one UE. */
public abstract class UeProcedure {
    /** The rows and columns of {@link Collisions}. */
    public enum Kind {
        ATTACH,
        SERVICE_REQUEST,
        /** From idle mode, at the old MME as well as the new. */
        TRACKING_AREA_UPDATE,
        PAGING,
        /** What a connected UE and the MME ask of each other: a PDN connection, its end, a new GUTI, a TAU. */
        TRANSACTION,
        X2_HANDOVER,
        S1_HANDOVER,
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

    /** Whether it would end at once, without a word to the UE. */
    protected boolean isLocal() {
        return false;
    }

    /** Whether it fails when the UE's S1 connection ends. */
    protected boolean needsConnection() {
        return true;
    }

    /**
     * The way out: a step has failed, or the procedure has been {@link Cancelled}, perhaps before it ran. A UE that is
     * left unregistered needs no clean-up here: its context does that.
     */
    protected abstract void giveUp(Failure failure);

    /** Whether something else ended the procedure, so that the UE is owed no answer. */
    protected static boolean isInterruption(Failure failure) {
        return failure instanceof Cancelled || failure instanceof ConnectionLost;
    }
}
