package pecan.sgw;

import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.DownlinkDataNotification;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Step;

/** Downlink packets for a UE that has no eNB: one notification to its MME, and then the wait (TS 23.401 §5.3.4.3). */
final class IdleDownlink {
    /** For an MME that accepts the notification and then says nothing. */
    private static final Duration PATIENCE = ofSeconds(60);

    private final Sgw sgw;
    private final UeContext ue;
    private boolean idle;
    private @Nullable Step<Void> wait;

    IdleDownlink(Sgw sgw, UeContext ue) {
        this.sgw = sgw;
        this.ue = ue;
    }

    /** Packets that wait for a new bearer's first eNB are no reason to page, so holding alone does not mean this. */
    void becameIdle() {
        idle = true;
    }

    /** The UE has an eNB again, or has gone. */
    void end() {
        idle = false;
        stopWaiting();
    }

    void packetHeld(Bearer bearer) {
        if (idle && wait == null) {
            notifyMme(bearer, null);
        }
    }

    /** TS 23.007 §21.7: an eNB that has lost one of a UE's tunnels has lost them all, and the bearers stay. */
    void enbLostTunnel(Bearer bearer) {
        ue.bearers().forEach(Bearer::forgetEnb);
        idle = true;
        notifyMme(bearer, Cause.ERROR_INDICATION_RECEIVED);
    }

    /** The new MME knows nothing of the packets that wait. */
    void mmeChanged() {
        if (wait != null) {
            notifyMme(ue.bearers().getFirst(), null);
        }
    }

    /** The next packet brings a new notification. */
    void discard() {
        stopWaiting();
        ue.bearers().forEach(Bearer::discardHeld);
    }

    private void notifyMme(Bearer bearer, @Nullable Cause cause) {
        stopWaiting();
        Step<Void> waiting = sgw.gtp()
                .request(
                        ue.mme(),
                        new DownlinkDataNotification(
                                cause, bearer.ebi(), bearer.qos().arp()))
                .map(Rejection::unlessAccepted)
                .then(answer -> sgw.env().pause(requireNonNullElse(answer.bufferingDuration(), PATIENCE)));
        wait = waiting;
        waiting.always(() -> {
            if (waiting.equals(wait)) {
                discard();
            }
        });
    }

    private void stopWaiting() {
        Step<Void> old = wait;
        wait = null;
        if (old != null) {
            old.cancel("the wait is over");
        }
    }
}
