package pecan.sim.ue;

import org.jspecify.annotations.Nullable;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.EsmCause;
import pecan.runtime.step.Failure;

/** The network has refused a UE's request. Authentication Reject has neither cause. */
public final class Rejected extends Failure {
    private final @Nullable EmmCause emm;
    private final @Nullable EsmCause esm;

    Rejected(String message, @Nullable EmmCause emm, @Nullable EsmCause esm) {
        super(message + (emm == null ? "" : ", EMM cause " + emm) + (esm == null ? "" : ", ESM cause " + esm));
        this.emm = emm;
        this.esm = esm;
    }

    public @Nullable EmmCause emmCause() {
        return emm;
    }

    public @Nullable EsmCause esmCause() {
        return esm;
    }
}
