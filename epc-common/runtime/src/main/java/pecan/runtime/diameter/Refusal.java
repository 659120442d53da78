package pecan.runtime.diameter;

import pecan.protocols.diameter.Result;
import pecan.runtime.step.Failure;

/** A handler's way to answer with a result alone. */
public final class Refusal extends Failure {
    private final Result result;

    public Refusal(Result result, String reason) {
        super(reason);
        this.result = result;
    }

    public Result result() {
        return result;
    }

    static Result resultOf(Failure failure) {
        return failure instanceof Refusal refusal ? refusal.result : Result.UNABLE_TO_COMPLY;
    }
}
