package pecan.sim.ue;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.NasMessage;
import pecan.protocols.nas.emm.TrackingAreaUpdateAccept;
import pecan.protocols.nas.emm.TrackingAreaUpdateComplete;
import pecan.protocols.nas.emm.TrackingAreaUpdateReject;
import pecan.protocols.nas.emm.TrackingAreaUpdateRequest;
import pecan.protocols.nas.ie.UpdateType;
import pecan.protocols.ran.EstablishmentCause;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Timer;

/** The UE's side of tracking area updating, TS 24.301 §5.5.3.2: when one is due, and how it goes. */
final class UeUpdates {
    private static final Duration T3411 = ofSeconds(10);
    private static final Duration T3430 = ofSeconds(15);

    private final Ue ue;
    private final Environment env;
    private final Registration registration;
    private Step<Void> running = Step.done();
    private Timer next = Timer.NONE;
    /** Not yet made or not yet accepted, so to be made when the UE can. */
    private @Nullable UpdateType due;

    private boolean wantsBearers;
    private boolean rebalancing;
    private long idleSinceNanos;

    UeUpdates(Ue ue) {
        this.ue = ue;
        env = ue.env();
        registration = ue.registration();
    }

    /** Whether the network may not know where the UE is, so that an update must come before any other request. */
    boolean isDue() {
        return due != null || !registration.covers(ue.radio().cell().tai());
    }

    boolean isAsleep() {
        Duration active = registration.powerSaving().active();
        return active != null && !ue.isConnected() && env.nanoTime() - idleSinceNanos >= active.toNanos();
    }

    /** An update that was under way may have been lost in the change of cell, so it starts again (§5.5.3.2.6). */
    void cellEntered() {
        env.execute(() -> {
            if (registration.isAttached()
                    && ue.radio().serving() != null
                    && isDue()
                    && !isAsleep()
                    && (running.hasEnded() || ue.radio().keys() != null)) {
                start(UpdateType.TA, wantsBearers);
            }
        });
    }

    /** NAS signalling connection recovery, §5.5.3.2.2 i. */
    void connectionFailed() {
        if (registration.isAttached()) {
            due = UpdateType.TA;
            wantsBearers = true;
            cellEntered();
        }
    }

    /** The UE is being released with "load balancing TAU required", §5.5.3.2.2 e. */
    void rebalance() {
        if (registration.isAttached()) {
            due = UpdateType.TA;
            rebalancing = true;
            cellEntered();
        }
    }

    boolean isRebalancing() {
        return rebalancing;
    }

    /** Its bearer status tells the network of a bearer that the UE has dropped without the MME's knowledge. */
    void radioBearersGiven(List<Ebi> ebis) {
        env.execute(() -> {
            if (registration.isAttached()
                    && ue.isConnected()
                    && running.hasEnded()
                    && ebis.stream().anyMatch(ebi -> registration.pdnWith(ebi).isEmpty())) {
                start(UpdateType.TA, false);
            }
        });
    }

    void connectionOpened() {
        next.cancel();
    }

    void becameIdle() {
        idleSinceNanos = env.nanoTime();
        Duration wait = due != null ? T3411 : registration.periodicUpdate();
        if (wait.isPositive()) {
            schedule(wait, due != null ? due : UpdateType.PERIODIC);
        }
    }

    void stop() {
        next.cancel();
        due = null;
        wantsBearers = false;
        rebalancing = false;
    }

    Step<Void> start(UpdateType type, boolean active) {
        running.cancel("the update starts again");
        due = type;
        wantsBearers = active;
        if (!ue.isConnected() && ue.barring().isOn()) {
            schedule(ue.barring().atLeast(Duration.ZERO), type);
            return Step.done().thenDo(ue.barring()::requireOver);
        }
        Supplier<NasMessage> request = () -> request(type, active);
        Step<NasMessage> answer = Step.start(() ->
                        ue.sendOrOpen(active ? EstablishmentCause.MO_DATA : EstablishmentCause.MO_SIGNALLING, request))
                .then(() -> ue.inbox().either(TrackingAreaUpdateAccept.class, TrackingAreaUpdateReject.class));
        running = env.within(T3430, "the network did not answer the Tracking Area Update Request", answer)
                .thenDo(this::answered)
                .recover(Timeout.class, timeout -> {
                    ue.radio().dropConnection();
                    return Step.failed(timeout);
                });
        return running.shielded();
    }

    /** Also for an accept that the network repeats. */
    void accepted(TrackingAreaUpdateAccept accept) {
        stop();
        registration.updated(accept, ue.radio().cell().tai());
        if (accept.guti() != null) {
            ue.send(new TrackingAreaUpdateComplete());
        }
    }

    private void schedule(Duration wait, UpdateType type) {
        next.cancel();
        next = env.schedule(wait, () -> {
            if (registration.isAttached() && ue.radio().serving() == null) {
                due = type;
            } else if (registration.isAttached()) {
                start(registration.covers(ue.radio().cell().tai()) ? type : UpdateType.TA, wantsBearers);
            }
        });
    }

    private TrackingAreaUpdateRequest request(UpdateType type, boolean active) {
        PowerSaving wanted = ue.profile().powerSaving();
        UpdateType named = type == UpdateType.TA && ue.isCombined() ? UpdateType.COMBINED_WITH_IMSI_ATTACH : type;
        return new TrackingAreaUpdateRequest(
                named,
                active,
                ue.security().ksi(),
                ue.identity(),
                type == UpdateType.PERIODIC ? null : ue.profile().capability(),
                registration.lastTai(),
                registration.bearerStatus(),
                wanted.active(),
                wanted.periodic(),
                wanted.edrx());
    }

    private void answered(NasMessage answer) {
        if (answer instanceof TrackingAreaUpdateReject reject) {
            throw ue.rejected("Tracking Area Update Reject", reject.cause(), reject.t3346());
        }
        accepted((TrackingAreaUpdateAccept) answer);
    }
}
