package pecan.mme.overload;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.SequencedSet;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.Refusal;
import pecan.mme.s1.Enb;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.GprsTimer2;
import pecan.protocols.ran.EstablishmentCause;
import pecan.protocols.s1ap.OverloadAction;
import pecan.runtime.admin.Metrics;
import pecan.runtime.config.MmeConfig;
import pecan.runtime.step.Cancelled;
import pecan.runtime.step.Step;
import pecan.runtime.world.Backlog;
import pecan.runtime.world.Environment;

/**
 * Attaches run in a {@link Window}, and the others wait in their eNBs' {@link Line}s, which take turns. When the lines
 * grow, the MME is overloaded: it has the eNBs refuse UEs, and turns away what comes all the same. Attached UEs do not wait.
 */
public final class Overload {
    static final Duration TICK = Duration.ofMillis(250);

    private static final Logger LOG = LoggerFactory.getLogger(Overload.class);

    /** So many attaches or messages may wait without that being overload, however slow a core is that has just started. */
    private static final int BURST = 256;

    private static final int MOST_WAITING = 32_768;
    private static final double OVERLOADED_SECONDS = 2;
    private static final double REFUSING_SECONDS = 3;

    /** The UE gives up after T3410, 15 s. */
    private static final long LONGEST_WAIT = Duration.ofSeconds(8).toNanos();

    /** An attach that has run for so long is waiting for a silent UE or peer, and gives up its place. */
    private static final long LEASE = Duration.ofSeconds(3).toNanos();

    private static final int CALM_TICKS = 8;
    private static final int SHORT_BACK_OFF_SECONDS = 4;

    /** While the MME itself is busy, it spends the two messages of a NAS reject once for so many attaches. */
    private static final int ATTACHES_PER_REJECT = 8;

    /** The requests of an attach to other nodes. */
    public enum Stage {
        VECTOR,
        LOCATION,
        SESSION
    }

    /** What becomes of a new attach. */
    public enum Verdict {
        TAKEN,
        /** With cause 22 and T3346. */
        REJECTED,
        /** With an Error Indication to its eNB, which needs no state and brings no answer. */
        DISCARDED
    }

    private final Environment env;
    private final MmeConfig config;
    private final Window window;
    private final SequencedMap<Step<Void>, Long> running = new LinkedHashMap<>();
    private final Map<Enb, Line> lines = new LinkedHashMap<>();
    private final SequencedSet<Line> rota = new LinkedHashSet<>();
    private int waiting;
    private boolean ticking;
    private boolean admitting;
    private boolean overloaded;
    private boolean storm;
    private int calmTicks;
    private int resumptionsOverAttaches;
    private int rejectCredit;
    private long episodes;
    private long rejectedAttaches;
    private long discardedAttaches;
    private long rejectedResumptions;
    private long shedBefore;

    public Overload(Environment env, MmeConfig config) {
        this.env = env;
        this.config = config;
        window = new Window(config.overload().delay());
    }

    /** Decides on an Attach Request that opens a connection, before anything is spent on it. */
    public Verdict judgeAttach(Enb enb) {
        if (!config.overload().enabled()) {
            return Verdict.TAKEN;
        }
        Line line = lineOf(enb);
        line.countAttach();
        resumptionsOverAttaches--;
        if (waiting < MOST_WAITING && !(overloaded && waiting > BURST && line.isLongerThan(REFUSING_SECONDS))) {
            return Verdict.TAKEN;
        }
        if (env.backlog().delay().compareTo(config.overload().delay().dividedBy(8)) > 0) {
            if (rejectCredit < ATTACHES_PER_REJECT) {
                discardedAttaches++;
                return Verdict.DISCARDED;
            }
            rejectCredit = 0;
        }
        rejectedAttaches++;
        return Verdict.REJECTED;
    }

    /**
     * Whether an idle UE's Service Request or tracking area update is to be rejected. It is only when such requests are
     * themselves what swamps the MME, and never for the accesses that TS 23.401 §4.3.7.4.2 exempts.
     */
    public boolean shedsResumption(Enb enb, EstablishmentCause cause) {
        if (!config.overload().enabled() || !OverloadAction.REJECT_RRC_CR_SIGNALLING.concerns(cause)) {
            return false;
        }
        lineOf(enb).countResumption();
        resumptionsOverAttaches++;
        if (storm && isSwamped()) {
            rejectedResumptions++;
            return true;
        }
        return false;
    }

    /** Runs an attach when its turn comes. Fails with cause 22 if that takes too long. */
    public Step<Void> inTurn(Enb enb, Supplier<Step<Void>> attach) {
        if (!config.overload().enabled()) {
            return attach.get();
        }
        Line line = lineOf(enb);
        Step<Void> turn = new Step<>();
        Step<Void> whole = turn.then(attach).always(() -> leave(turn));
        if (waiting == 0 && running.size() < window.width()) {
            admit(line, turn);
            return whole;
        }
        waiting++;
        line.add(turn, env.nanoTime());
        rota.add(line);
        turn.always(() -> {
            waiting--;
            line.remove(turn);
            if (line.length() == 0) {
                rota.remove(line);
            }
        });
        return whole;
    }

    /** Notes how long another node takes. */
    public <T> Step<T> timed(Stage stage, Step<T> request) {
        if (request.hasEnded()) {
            return request;
        }
        long start = env.nanoTime();
        request.whenEnded(_ -> window.answered(stage, env.nanoTime() - start), failure -> {
            if (!(failure instanceof Cancelled)) {
                window.answered(stage, env.nanoTime() - start);
            }
        });
        return request;
    }

    /** A value for T3346, drawn so that the UEs do not all come back together. */
    public Duration backOff() {
        // Behind a short line the core is only slow, and will soon have room.
        long longest = !overloaded && waiting > 0
                ? SHORT_BACK_OFF_SECONDS
                : config.timers().t3346().toSeconds();
        return GprsTimer2.rounded(Duration.ofSeconds(env.random().nextLong(longest / 2, longest + 1)));
    }

    public void report(Metrics metrics) {
        metrics.gauge("mme_overloaded", "Whether the MME is shedding load", overloaded ? 1 : 0);
        metrics.counter("mme_overloads", "Times that the MME has become overloaded", episodes);
        metrics.gauge("mme_overload_enbs", "eNBs that are asked to refuse UEs", reducedEnbs());
        metrics.gauge("mme_attach_window", "Attaches that may run at once", window.width());
        metrics.gauge("mme_attaches_waiting", "Attaches that wait for their turn", waiting);
        reportShed(metrics, "attach", "reject", rejectedAttaches);
        reportShed(metrics, "attach", "discard", discardedAttaches);
        reportShed(metrics, "service-or-update", "reject", rejectedResumptions);
    }

    private static void reportShed(Metrics metrics, String request, String how, long count) {
        metrics.counter(
                "mme_shed", "Requests that overload control has turned away", count, "request", request, "by", how);
    }

    private Line lineOf(Enb enb) {
        if (!ticking) {
            ticking = true;
            env.schedule(TICK, this::tick);
        }
        return lines.computeIfAbsent(enb, Line::new);
    }

    private void admit(Line line, Step<Void> turn) {
        running.put(turn, env.nanoTime());
        line.countAdmission();
        rejectCredit = Math.min(ATTACHES_PER_REJECT, rejectCredit + 1);
        turn.succeed(null);
    }

    /** The next one starts in a task of its own, since this may be the middle of another UE's procedure. */
    private void leave(Step<Void> turn) {
        if (running.remove(turn) != null && waiting > 0 && !admitting) {
            admitting = true;
            env.execute(() -> {
                admitting = false;
                admitWaiting();
            });
        }
    }

    private void admitWaiting() {
        while (!rota.isEmpty() && running.size() < window.width()) {
            Line line = rota.getFirst();
            rota.addLast(line);
            admit(line, line.first());
        }
    }

    private void tick() {
        long now = env.nanoTime();
        window.adjust(waiting > 0);
        while (!running.isEmpty() && now - running.firstEntry().getValue() > LEASE) {
            running.pollFirstEntry();
        }
        lines.values().forEach(Line::measure);
        storm = isSwamped() && resumptionsOverAttaches > 0;
        resumptionsOverAttaches = 0;
        boolean pressed = storm || areLinesLong();
        if (pressed && !overloaded) {
            begin();
        }
        lines.values().forEach(line -> line.steer(overloaded, storm));
        calmTicks = pressed || reducedEnbs() > 0 ? 0 : calmTicks + 1;
        if (overloaded && calmTicks >= CALM_TICKS) {
            end();
        }
        lines.values().removeIf(Line::isIdle);
        ticking = overloaded || !lines.isEmpty() || !running.isEmpty();
        if (ticking) {
            env.schedule(TICK, this::tick);
        } else {
            window.reset();
        }
        List.copyOf(rota).forEach(line -> expire(line, now));
        admitWaiting();
    }

    private void expire(Line line, long now) {
        while (line.longestWait(now) > LONGEST_WAIT) {
            rejectedAttaches++;
            line.first().fail(new Refusal(EmmCause.CONGESTION, "the core is overloaded"));
        }
    }

    private boolean isSwamped() {
        Backlog backlog = env.backlog();
        return backlog.messages() > BURST
                && backlog.delay().compareTo(config.overload().delay().multipliedBy(5)) > 0;
    }

    private boolean areLinesLong() {
        double perSecond = lines.values().stream().mapToDouble(Line::perSecond).sum();
        return waiting > Math.clamp(perSecond * OVERLOADED_SECONDS, BURST, MOST_WAITING / 2.0);
    }

    private long reducedEnbs() {
        return lines.values().stream().filter(Line::isReduced).count();
    }

    private void begin() {
        overloaded = true;
        episodes++;
        LOG.warn(
                "overloaded: {} attaches wait, and messages wait {} ms for this MME; eNBs are asked to refuse UEs",
                waiting,
                env.backlog().delay().toMillis());
    }

    private void end() {
        overloaded = false;
        long shed = rejectedAttaches + discardedAttaches + rejectedResumptions;
        LOG.info(
                "no longer overloaded; {} requests were turned away, beside those that eNBs refused",
                shed - shedBefore);
        shedBefore = shed;
    }
}
