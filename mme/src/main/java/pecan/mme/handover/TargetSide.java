package pecan.mme.handover;

import java.util.List;
import pecan.protocols.octets.Octets;
import pecan.protocols.s1ap.ErabForwarding;
import pecan.runtime.step.Step;

/** The target of an S1 handover, as its source sees it: an eNB of this MME, or another MME. */
sealed interface TargetSide permits TargetEnbSide, TargetMmeSide {
    /**
     * @param container for the source eNB
     * @param forwarding each admitted bearer, with where its packets are to be forwarded
     * @param throughSgw whether those tunnels end at the target's S-GW rather than at its eNB
     */
    record Prepared(Octets container, List<ErabForwarding> forwarding, boolean sgwChanges, boolean throughSgw) {}

    Step<Prepared> prepare(pecan.protocols.s1ap.Cause cause, Octets container, boolean directForwarding);

    void transferStatus(Octets container);

    /** Ends when the UE has arrived, and its old connection is no longer its own. */
    Step<Void> arrival();

    /** What follows the arrival. */
    Step<Void> complete();

    /** Gives back all that was prepared, or is still being. */
    void abandon();
}
