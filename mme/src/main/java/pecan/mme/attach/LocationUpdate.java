package pecan.mme.attach;

import pecan.mme.context.Refusal;
import pecan.mme.context.UeContext;
import pecan.mme.security.HssResults;
import pecan.protocols.diameter.s6a.UpdateLocationRequest;
import pecan.protocols.nas.ie.EmmCause;
import pecan.runtime.step.Step;

/** Registers this MME with the HSS, and takes the UE's subscription from it (TS 29.272 §5.2.1.1). */
public final class LocationUpdate {
    private LocationUpdate() {}

    /** The answer is noted even if the procedure that asked has been aborted by then. */
    public static Step<Void> run(UeContext ue, UpdateLocationRequest request) {
        ue.hss().updateSent();
        return ue.mme()
                .diameter()
                .request(request, ue.mme().sessionWithHssOf(request.imsi()))
                .thenDo(answer -> {
                    ue.hss().updateAnswered(answer.result().isSuccess() ? answer.subscription() : null);
                    HssResults.requireSuccess(answer);
                    if (answer.subscription() == null) {
                        throw new Refusal(EmmCause.NETWORK_FAILURE, "the HSS gave no subscription data");
                    }
                })
                .always(ue::locationUpdateEnded)
                .shielded();
    }
}
