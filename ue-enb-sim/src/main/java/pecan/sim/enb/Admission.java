package pecan.sim.enb;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ran.EstablishmentCause;
import pecan.protocols.s1ap.OverloadStart;

/**
 * What an eNB does about one MME's Overload Start, TS 36.413 §8.7.6. It refuses the share that was asked for. Which UEs make
 * up that share is its own choice, so it spares those that are registered for as long as there are others to refuse.
 */
public final class Admission {
    /** In RRC Connection Reject. */
    public static final Duration WAIT_TIME = Duration.ofSeconds(10);

    private static final int ONE_REFUSAL = 100;

    /** How far it may fall behind with its refusals before it turns to registered UEs. */
    private static final int MOST_OWED = 100 * ONE_REFUSAL;

    private @Nullable OverloadStart overload;
    private int owed;

    public void start(OverloadStart start) {
        overload = start;
    }

    public void stop() {
        overload = null;
        owed = 0;
    }

    public boolean isLimited() {
        return overload != null;
    }

    /** @param registered whether the UE has given an S-TMSI */
    public boolean admits(EstablishmentCause cause, boolean registered) {
        if (overload == null || !overload.action().concerns(cause)) {
            return true;
        }
        Integer reduction = overload.reduction();
        if (reduction == null) {
            return false;
        }
        owed += reduction;
        if (owed < (registered ? MOST_OWED : ONE_REFUSAL)) {
            return true;
        }
        owed -= ONE_REFUSAL;
        return false;
    }
}
