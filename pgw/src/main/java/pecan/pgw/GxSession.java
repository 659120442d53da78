package pecan.pgw;

import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.gx.CreditControlAnswer;
import pecan.protocols.diameter.gx.CreditControlRequest;
import pecan.protocols.diameter.credit.TerminationCause;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** One PDN connection's IP-CAN session with the PCRF, TS 29.212 §4.5. */
final class GxSession {

    private final DiameterNode diameter;
    private final String id;
    private Step<CreditControlAnswer> opening = Step.of(CreditControlAnswer.failed(Result.UNKNOWN_SESSION_ID));

    GxSession(DiameterNode diameter) {
        this.diameter = diameter;
        id = diameter.newSessionId();
    }

    String id() {
        return id;
    }

    Step<CreditControlAnswer> open(CreditControlRequest request) {
        if (!diameter.hasServer()) {
            return Step.failed(new Failure("there is no Diameter connection"));
        }
        opening = diameter.request(request, id, null);
        return opening.shielded();
    }

    /** Ends what the PCRF has or, where its answer never came, may have. */
    void close() {
        opening.map(answer -> answer.result().isSuccess())
                .onFailure(unanswered -> Step.of(true))
                .thenDo(mayExist -> {
                    if (mayExist) {
                        diameter.deliver(CreditControlRequest.termination(1, TerminationCause.LOGOUT), id, () -> true);
                    }
                });
    }
}
