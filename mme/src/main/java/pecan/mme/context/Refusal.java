package pecan.mme.context;

import org.jspecify.annotations.Nullable;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.EsmCause;
import pecan.runtime.step.Failure;

/** Why a UE's request is rejected: the NAS cause for the UE, and the reason for the log. */
public final class Refusal extends Failure {
    private final EmmCause emm;
    private final @Nullable EsmCause esm;

    public Refusal(EmmCause cause, String reason) {
        super(reason);
        emm = cause;
        esm = null;
    }

    public Refusal(EsmCause cause, String reason) {
        super(reason);
        emm = EmmCause.ESM_FAILURE;
        esm = cause;
    }

    /** What has no cause of its own is the network's fault, which tells the UE to try again. */
    public static Refusal of(Failure failure) {
        return failure instanceof Refusal refusal ? refusal : new Refusal(EmmCause.NETWORK_FAILURE, failure.reason());
    }

    public EmmCause emmCause() {
        return emm;
    }

    public @Nullable EsmCause esmCause() {
        return esm;
    }
}
