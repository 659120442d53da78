package pecan.runtime.sip;

import pecan.protocols.sip.Status;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Timeout;

/** A failure that has a SIP status. */
public final class SipRefusal extends Failure {
    private final Status status;

    public SipRefusal(Status status, String reason) {
        super(reason);
        this.status = status;
    }

    public static Status statusOf(Failure failure) {
        return switch (failure) {
            case SipRefusal refusal -> refusal.status;
            case Timeout _ -> Status.REQUEST_TIMEOUT;
            default -> Status.SERVER_ERROR;
        };
    }
}
