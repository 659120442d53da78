package pecan.mme.idle;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.mme.context.UeContext;
import pecan.mme.detach.NetworkDetach;
import pecan.protocols.nas.ie.Edrx;
import pecan.runtime.config.MmeConfig;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Timer;

/** When an idle UE can be paged, and the timers that give it up (TS 24.301 §5.3.5, TS 23.401 §4.3.5.2). */
public final class Reachability {
    /** Until its update the HSS does not know that the UE is here, and so would not say that it has gone elsewhere. */
    private static final Duration UPDATE_PATIENCE = Duration.ofMinutes(1);

    private final UeContext ue;
    private @Nullable Terms terms;
    private Timer timer = Timer.NONE;
    private long idleSinceNanos;
    private boolean silent;
    private boolean downlinkWaits;

    public Reachability(UeContext ue) {
        this.ue = ue;
    }

    /** A UE that has come by handover has not been granted any yet. */
    public Terms terms() {
        Terms granted = terms;
        return granted != null
                ? granted
                : Terms.grant(ue.mme(), requireNonNull(ue.location().tai()), null, null, null);
    }

    public void setTerms(Terms granted) {
        terms = granted;
    }

    /** The UE has become idle: the mobile reachable timer runs, and after it the implicit detach timer. */
    public void start() {
        Environment env = ue.mme().env();
        MmeConfig.Timers timers = ue.mme().timers();
        stop();
        idleSinceNanos = env.nanoTime();
        if (ue.hss().isUpdateDue()) {
            timer = env.schedule(UPDATE_PATIENCE, () -> {
                if (ue.hss().isUpdateDue()) {
                    ue.agenda().start(NetworkDetach.implicit(ue, "it has come from another MME, and made no update"));
                } else {
                    start();
                }
            });
            return;
        }
        timer = env.schedule(terms().periodic().plus(timers.mobileReachable()), () -> {
            silent = true;
            timer = env.schedule(
                    timers.implicitDetach(),
                    () -> ue.agenda().start(NetworkDetach.implicit(ue, "it has not been heard from")));
        });
    }

    public void stop() {
        timer.cancel();
        silent = false;
    }

    /** Whether it has missed its periodic update, which clears the paging proceed flag. */
    boolean isSilent() {
        return silent;
    }

    /** Whether it is in power saving mode, and hears nothing until it calls by itself. */
    boolean isAsleep() {
        Duration active = terms().t3324();
        return !ue.isConnected() && active != null && idleTime().compareTo(active) >= 0;
    }

    /** How long until the UE can next be reached: at its next update if it is asleep, and else in its paging window. */
    Duration untilReachable() {
        Edrx edrx = terms().edrx();
        if (isAsleep()) {
            return Collections.max(List.of(Duration.ZERO, terms().periodic().minus(idleTime())));
        }
        return edrx == null || ue.isConnected() || ue.gutis().isEmpty()
                ? Duration.ZERO
                : edrx.untilWindow(ue.gutis().getLast().sTmsi(), ue.mme().env().now());
    }

    /** Whether the S-GW has packets for it, so that any contact should bring its bearers back. */
    boolean downlinkWaits() {
        return downlinkWaits;
    }

    void downlinkArrived() {
        downlinkWaits = true;
    }

    public void downlinkSettled() {
        downlinkWaits = false;
    }

    private Duration idleTime() {
        return Duration.ofNanos(ue.mme().env().nanoTime() - idleSinceNanos);
    }
}
