package pecan.runtime.gtp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.GtpcResponse;
import pecan.runtime.step.Cancelled;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Timeout;

/** A GTP-C request that fails with a cause, here or at a peer. */
public final class Rejection extends Failure {
    private final Cause gtpCause;

    public Rejection(Cause gtpCause, String reason) {
        super(reason);
        this.gtpCause = gtpCause;
    }

    /** The value of a conditional IE that this request must have. */
    public static <T> T require(@Nullable T value, String ie) {
        if (value == null) {
            throw new Rejection(Cause.CONDITIONAL_IE_MISSING, "the " + ie + " is missing");
        }
        return value;
    }

    /** Passes an accepting response on, and fails with the cause of any other. */
    public static <R extends GtpcResponse> R unlessAccepted(R response) {
        if (!response.cause().isAccepted()) {
            throw new Rejection(
                    response.cause().relayed(), response.getClass().getSimpleName() + " says " + response.cause());
        }
        return response;
    }

    /** A response's own cause, given those of its bearers. */
    public static Cause overall(List<Cause> bearers) {
        long accepted = bearers.stream().filter(Cause::isAccepted).count();
        return accepted == bearers.size()
                ? Cause.REQUEST_ACCEPTED
                : accepted > 0 ? Cause.REQUEST_ACCEPTED_PARTIALLY : bearers.getFirst();
    }

    /** The cause that tells a peer of a failure. */
    public static Cause causeOf(Failure failure) {
        return switch (failure) {
            case Rejection rejection -> rejection.gtpCause;
            case Timeout _ -> Cause.REMOTE_PEER_NOT_RESPONDING;
            case Cancelled _ -> Cause.REQUEST_REJECTED;
            default -> Cause.SYSTEM_FAILURE;
        };
    }
}
