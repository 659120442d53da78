package pecan.mme.handover;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpc.RanCause;
import pecan.protocols.s1ap.Cause;
import pecan.runtime.step.Cancelled;
import pecan.runtime.step.Failure;

/** A handover that cannot be prepared, with the cause for the source eNB. */
final class HandoverRefusal extends Failure {
    private final Cause s1apCause;

    HandoverRefusal(Cause s1apCause, String reason) {
        super(reason);
        this.s1apCause = s1apCause;
    }

    static Cause causeOf(Failure failure) {
        return switch (failure) {
            case HandoverRefusal refusal -> refusal.s1apCause;
            case Cancelled _ -> Cause.INTERACTION_WITH_OTHER_PROCEDURE;
            default -> Cause.HO_FAILURE_IN_TARGET_EPC_ENB_OR_TARGET_SYSTEM;
        };
    }

    /** The form of S10, TS 29.274 §8.49. */
    static RanCause toS10(Cause cause) {
        return new RanCause(cause.group().ordinal(), cause.value());
    }

    static Cause fromS10(@Nullable RanCause cause, Cause otherwise) {
        return Stream.of(Cause.values())
                .filter(candidate -> toS10(candidate).equals(cause))
                .findFirst()
                .orElse(otherwise);
    }
}
