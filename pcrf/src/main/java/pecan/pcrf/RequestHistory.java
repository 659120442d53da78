package pecan.pcrf;

import java.util.function.Supplier;
import pecan.protocols.diameter.gx.CreditControlAnswer;
import pecan.protocols.diameter.gx.Decision;
import pecan.runtime.step.Step;

/** Tells a session's repeated requests from new ones by CC-Request-Number, RFC 4006 §8.2. */
final class RequestHistory {
    private long latest = -1;

    /** Bit n is set if the request n before the latest has come. */
    private long seen;

    private Step<CreditControlAnswer> answer = Step.of(CreditControlAnswer.of(Decision.NONE));

    /** Acts on a request only the first time that it comes. An earlier one's decision is stale, and is not repeated. */
    Step<CreditControlAnswer> answer(int requestNumber, Supplier<Step<CreditControlAnswer>> firstTime) {
        long number = Integer.toUnsignedLong(requestNumber);
        if (number > latest) {
            seen = (number - latest >= Long.SIZE ? 0 : seen << (number - latest)) | 1;
            latest = number;
            answer = Step.start(firstTime);
        } else if (number < latest) {
            long bit = latest - number >= Long.SIZE ? 0 : 1L << (latest - number);
            boolean overtaken = (~seen & bit) != 0;
            seen |= bit;
            return overtaken ? firstTime.get() : Step.of(CreditControlAnswer.of(Decision.NONE));
        }
        return answer.shielded();
    }

    /** The answer to the latest request, which may still wait for the disk. */
    Step<CreditControlAnswer> latestAnswer() {
        return answer;
    }
}
