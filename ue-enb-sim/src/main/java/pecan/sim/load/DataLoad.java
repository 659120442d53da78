package pecan.sim.load;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import pecan.protocols.identity.Imsi;
import pecan.protocols.security.Direction;
import pecan.runtime.admin.Admin;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.Durations;
import pecan.runtime.live.LiveEnvironment;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.UnavailableException;
import pecan.sim.load.DataReport.Figures;
import pecan.userplane.Capabilities;

/** A data load test on a live core: attach, warm up and measure each direction, detach, audit. */
public final class DataLoad implements AutoCloseable {
    private static final Duration WITHDRAWAL_PATIENCE = ofSeconds(3);
    private static final Duration WITHDRAWAL_PATIENCE_PER_UE = ofMillis(2);

    private final LiveEnvironment env;
    private final Config config;
    private final DataPlan plan;
    private final Consumer<String> progress;
    private final GatewayCpu cpu;
    private final Fleet fleet;
    private final Generator generator;

    /**
     * Sets up S1 and takes the user-plane ports. Call this and all else from outside the environment's thread.
     *
     * @param progress is told what is going on, from any thread
     */
    public DataLoad(LiveEnvironment env, Deployment core, Admin admin, DataPlan plan, Consumer<String> progress) {
        this.env = env;
        this.plan = plan;
        this.progress = progress;
        config = core.config();
        plan.check(config);
        cpu = env.await(() -> GatewayCpu.find(core, admin));
        fleet = env.await(() -> Step.of(new Fleet(env, core, admin, progress)));
        try {
            env.await(fleet::connect);
            generator = new Generator(config, fleet.enbAddress());
        } catch (Failure | UnavailableException e) {
            env.await(fleet::stop);
            throw e;
        }
    }

    /** @param sims a test SIM for each of the plan's UEs */
    public DataReport run(List<Imsi> sims) {
        List<Bearer> bearers = env.await(() -> fleet.attach(sims));
        Map<Direction, Figures> figures = new EnumMap<>(Direction.class);
        for (Direction direction : plan.directions()) {
            figures.put(direction, measure(direction, bearers));
        }
        env.await(fleet::detach);
        return new DataReport(
                plan.ues(),
                plan.packetBytes(),
                plan.duration().toNanos() / 1e9,
                plan.rate(),
                config.pgw().sgi(),
                generator.description(),
                figures.get(Direction.UPLINK),
                figures.get(Direction.DOWNLINK),
                env.await(fleet::audit));
    }

    /** Ends a run that has failed or is still going, and detaches its UEs, for a core that is to live on. */
    public void withdraw() {
        generator.close();
        env.await(() -> fleet.withdraw(WITHDRAWAL_PATIENCE.plus(WITHDRAWAL_PATIENCE_PER_UE.multipliedBy(plan.ues()))));
    }

    @Override
    public void close() {
        generator.close();
        env.await(fleet::stop);
    }

    private Figures measure(Direction direction, List<Bearer> bearers) {
        Pace.Window window = warmUp(direction, bearers);
        Long rate = plan.rate();
        Pace pace = rate == null ? window : new Pace.FixedRate(rate);
        say(direction, "measuring for " + Durations.format(plan.duration()));
        Figures figures = trial(direction, bearers, pace, plan.duration());
        if (rate != null && pace.due(figures.sent(), 0, 0) < plan.duration().toNanos()) {
            say(direction, "the generator could not keep up with --rate, and left packets unsent");
        }
        return figures;
    }

    /** At full speed whatever the plan's rate, since the JIT counts calls and not seconds. */
    private Pace.Window warmUp(Direction direction, List<Bearer> bearers) {
        WarmUp batches = new WarmUp(Pace.Window.fitting(Capabilities.probe().socketBufferBytes(), plan.packetBytes()));
        Duration left = warmUp(direction, bearers, batches, plan.warmUp());
        if (plan.rate() != null) {
            // At a modest rate each packet is a batch, and full batches leave what runs once for each uncompiled.
            warmUp(direction, bearers, new WarmUp(new Pace.Window(1)), left);
        }
        return batches.window();
    }

    /** Returns what is left of the time. */
    private Duration warmUp(Direction direction, List<Bearer> bearers, WarmUp warmUp, Duration time) {
        Duration left = time;
        for (int round = 0; left.isPositive() && !warmUp.isOver(); round++) {
            Duration length = Collections.min(List.of(left, WarmUp.ROUND));
            Figures figures = trial(direction, bearers, warmUp.window(), length);
            if (round % 2 == 0) {
                say(direction, String.format(Locale.ROOT, "warming up, %,d packets/s", figures.packetsPerSecond()));
            }
            warmUp.learn(figures);
            left = left.minus(length);
        }
        return left;
    }

    private Figures trial(Direction direction, List<Bearer> bearers, Pace pace, Duration length) {
        Optional<Duration> before = cpu.used();
        Trial trial = generator.run(
                direction,
                new Trial.Load(bearers, plan.packetBytes(), pace, length),
                received -> say(direction, String.format(Locale.ROOT, "%,d packets received", received)));
        return Figures.of(
                trial, cpu.used().flatMap(after -> before.map(after::minus)).orElse(null));
    }

    private void say(Direction direction, String news) {
        progress.accept((direction == Direction.UPLINK ? "Uplink: " : "Downlink: ") + news);
    }
}
