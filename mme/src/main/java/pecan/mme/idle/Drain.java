package pecan.mme.idle;

import java.time.Duration;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.Services;
import pecan.mme.context.UeContext;
import pecan.mme.context.UeProcedure;
import pecan.protocols.s1ap.Cause;
import pecan.runtime.document.Durations;
import pecan.runtime.step.Cancelled;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;
import pecan.runtime.world.Environment;

/** Load rebalancing, TS 23.401 §4.3.7.3: moves every UE to the other MMEs of the pool. */
public final class Drain {
    private static final Logger LOG = LoggerFactory.getLogger(Drain.class);
    /** How long the UEs of one round have to leave, before those that are still here are asked again. */
    private static final Duration ROUND_PATIENCE = Duration.ofSeconds(5);

    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(100);

    private final Services mme;
    private Step<Void> running = Step.done();

    public Drain(Services mme) {
        this.mme = mme;
    }

    public boolean isUnderWay() {
        return !running.hasEnded();
    }

    /** Ends when the MME has no UE left, or else when the time is up. Whoever asks meanwhile shares that end. */
    public Step<Void> start(Duration time) {
        if (!time.isPositive()) {
            throw new Failure("the time to drain must be more than 0");
        }
        if (!isUnderWay()) {
            LOG.info("draining {} UEs, for at most {}", registered().size(), Durations.format(time));
            Step<Void> drain = new Step<>();
            running = drain;
            drain.follow(() -> mme.env()
                    .within(time, "the time is up", turnNewcomersAway().then(() -> round(drain)))
                    .thenDo(() -> LOG.info("drained"))
                    .recover(Timeout.class, _ -> {
                        LOG.warn(
                                "{} UEs have not left within {}; if this MME stops, they must attach again",
                                registered().size(),
                                Durations.format(time));
                        return Step.done();
                    }));
        }
        return running.shielded();
    }

    /** One silent eNB must not keep the UEs of all the others here. */
    private Step<Void> turnNewcomersAway() {
        return mme.env()
                .within(
                        ROUND_PATIENCE,
                        "an eNB is silent",
                        mme.s1().management().setCapacity(0))
                .onFailure(failure -> failure instanceof Cancelled ? Step.failed(failure) : Step.done());
    }

    private Step<Void> round(Step<Void> drain) {
        Environment env = mme.env();
        return env.pace(registered(), ue -> {
                    if (!drain.hasEnded() && ue.isRegistered()) {
                        Pager.reach(ue).then(() -> ue.agenda().start(new Offload(ue)));
                    }
                })
                .then(() -> {
                    long end = env.nanoTime() + ROUND_PATIENCE.toNanos();
                    return env.until(() -> isEmpty() || env.nanoTime() - end >= 0, BETWEEN_LOOKS);
                })
                // The last UEs may have left sessions at an old S-GW, and the HSS has yet to cancel them.
                .then(() -> isEmpty() ? env.pause(mme.timers().handoverRelease()) : round(drain));
    }

    private List<UeContext> registered() {
        return mme.ues().all().stream().filter(UeContext::isRegistered).toList();
    }

    private boolean isEmpty() {
        return mme.ues().all().stream()
                .noneMatch(ue -> ue.isRegistered() || ue.agenda().running() != null);
    }

    /** Releases a UE so that it updates without naming its MME, and its eNB chooses one afresh. */
    private static final class Offload extends UeProcedure {
        Offload(UeContext ue) {
            super(Kind.TRANSACTION, ue);
        }

        @Override
        protected Step<Void> run() {
            ue.requireRegistered();
            return ue.release(Cause.LOAD_BALANCING_TAU_REQUIRED);
        }

        @Override
        protected void giveUp(Failure failure) {
            LOG.debug("{}: its offload has ended early, {}", ue, failure.reason());
        }
    }
}
