package pecan.pgw;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.gx.CreditControlAnswer;
import pecan.protocols.diameter.gx.CreditControlRequest;
import pecan.protocols.diameter.gx.TerminationCause;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.step.Step;

/** One PDN connection's IP-CAN session with the PCRF, TS 29.212 §4.5. */
final class GxSession {
    private static final Logger LOG = LoggerFactory.getLogger(GxSession.class);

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
        opening = diameter.request(request, id, null);
        return opening.shielded();
    }

    /** Ends what the PCRF has or, where its answer never came, may have. This step does not fail. */
    Step<Void> close() {
        return opening.shielded()
                .map(answer -> answer.result().isSuccess())
                .onFailure(unanswered -> Step.of(true))
                .then(mayExist -> mayExist
                        ? diameter.request(CreditControlRequest.termination(1, TerminationCause.LOGOUT), id, null)
                                .ignoreValue()
                        : Step.done())
                .onFailure(failure -> {
                    LOG.warn("Gx session {} ended without the PCRF: {}", id, failure.reason());
                    return Step.done();
                });
    }
}
