package pecan.sim.load.data;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import pecan.protocols.security.Direction;
import pecan.runtime.config.Config;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.Durations;
import pecan.runtime.live.LiveEnvironment;
import pecan.runtime.step.Step;
import pecan.sim.load.Inspection;
import pecan.sim.load.NodeProcesses;
import pecan.sim.load.Pace;
import pecan.sim.load.Testbed;
import pecan.sim.load.data.DataReport.Figures;
import pecan.sim.load.fleet.BareUe;
import pecan.sim.load.fleet.Bearer;
import pecan.sim.load.fleet.Fleet;
import pecan.userplane.Capabilities;

/** A data load test on a live core: attach, warm up and measure each direction, detach, audit. */
public final class DataLoad implements AutoCloseable {
    private record Case(Direction direction, PacketSizes sizes) {}

    private final Testbed bed;
    private final LiveEnvironment env;
    private final Config config;
    private final DataPlan plan;
    private final NodeProcesses gateways;
    private final Inspection inspection;
    private final Fleet fleet;
    private final Generator generator;
    private List<Bearer> bearers = List.of();

    /** Takes the eNB's ports and the PDN host's. Call this and all else from outside the environment's thread. */
    public DataLoad(Testbed bed, DataPlan plan) {
        this.bed = bed;
        this.plan = plan;
        env = bed.liveEnv();
        config = bed.core().config();
        plan.check(config);
        List<NodeConfig> nodes = new ArrayList<>(bed.core().nodes(NodeKind.SGW));
        nodes.addAll(bed.core().nodes(NodeKind.PGW));
        gateways = env.await(() -> NodeProcesses.find(nodes, bed.admin()));
        inspection = new Inspection(bed);
        fleet = env.await(() -> Step.of(new Fleet(env, bed.core(), 1, bed.sims(), bed.progress())));
        generator = new Generator(config, fleet.firstEnb());
    }

    /** A report for each of the plan's sizes. */
    public List<DataReport> run() {
        env.await(() -> fleet.connect().then(fleet::attachAll));
        // A UE is done before the S-GW knows the eNB's TEID. The inspection waits for procedures to end.
        inspection.findings(fleet);
        bearers = fleet.ues().stream().map(BareUe::bearer).toList();
        List<Map<Direction, Figures>> results = new ArrayList<>();
        for (PacketSizes sizes : plan.sizes()) {
            Map<Direction, Figures> figures = new EnumMap<>(Direction.class);
            plan.directions().forEach(direction -> figures.put(direction, measure(new Case(direction, sizes))));
            results.add(figures);
        }
        if (!bed.throwaway() || inspection.depth() == Inspection.Depth.FULL) {
            env.await(() -> fleet.detach(fleet.attached()));
        }
        List<String> findings = new ArrayList<>(inspection.findings(fleet));
        if (fleet.failed() > 0) {
            findings.add(fleet.failed() + " UEs could not detach");
        }
        return IntStream.range(0, results.size())
                .mapToObj(place -> report(plan.sizes().get(place), results.get(place), findings))
                .toList();
    }

    /** Also ends a run that is still going. */
    @Override
    public void close() {
        generator.close();
        env.await(() -> fleet.leave(bed.throwaway()));
    }

    private DataReport report(PacketSizes sizes, Map<Direction, Figures> figures, List<String> findings) {
        return new DataReport(
                plan.ues(),
                sizes.mean(),
                sizes.mixName(),
                plan.duration().toNanos() / 1e9,
                plan.rate(),
                config.pgw().sgi(),
                generator.description(),
                figures.get(Direction.UPLINK),
                figures.get(Direction.DOWNLINK),
                inspection.depth(),
                findings);
    }

    private Figures measure(Case which) {
        Pace.Window window = warmUp(which);
        if (plan.search()) {
            long estimate = trial(which, window, Collections.min(List.of(plan.duration(), WarmUp.ROUND)))
                    .packetsPerSecond();
            return Search.run(estimate, rate -> {
                Figures figures = trial(which, new Pace.FixedRate(rate), plan.duration());
                say(
                        which,
                        String.format(
                                Locale.ROOT,
                                "%,d packets/s offered, %,d carried, %,d packets lost",
                                rate,
                                figures.packetsPerSecond(),
                                figures.lost()));
                return figures;
            });
        }
        Long rate = plan.rate();
        say(which, "measuring for " + Durations.format(plan.duration()));
        return trial(which, rate == null ? window : new Pace.FixedRate(rate), plan.duration());
    }

    /** At full speed whatever the plan's rate, since the JIT counts calls and not seconds. */
    private Pace.Window warmUp(Case which) {
        WarmUp batches = new WarmUp(Pace.Window.fitting(
                Capabilities.probe().socketBufferBytes(), which.sizes().longest()));
        Duration left = warmUp(which, batches, plan.warmUp());
        if (plan.rate() != null || plan.search()) {
            // At a modest rate each packet is a batch, and full batches leave what runs once for each uncompiled.
            warmUp(which, new WarmUp(new Pace.Window(1)), left);
        }
        return batches.window();
    }

    /** Returns what is left of the time. */
    private Duration warmUp(Case which, WarmUp warmUp, Duration time) {
        Duration left = time;
        for (int round = 0; left.isPositive() && !warmUp.isOver(); round++) {
            Duration length = Collections.min(List.of(left, WarmUp.ROUND));
            Figures figures = trial(which, warmUp.window(), length);
            if (round % 2 == 0) {
                say(which, String.format(Locale.ROOT, "warming up, %,d packets/s", figures.packetsPerSecond()));
            }
            warmUp.learn(figures);
            left = left.minus(length);
        }
        return left;
    }

    private Figures trial(Case which, Pace pace, Duration length) {
        Map<String, Duration> before = gateways.cpu();
        Trial trial = generator.run(
                which.direction(),
                new Trial.Load(bearers, which.sizes(), pace, length),
                received -> say(which, String.format(Locale.ROOT, "%,d packets received", received)));
        return Figures.of(
                trial,
                gateways.cpuSince(before).values().stream()
                        .reduce(Duration::plus)
                        .orElse(null));
    }

    private void say(Case which, String news) {
        bed.progress()
                .accept((which.direction() == Direction.UPLINK ? "Uplink" : "Downlink")
                        + (plan.sizes().size() == 1 ? "" : ", " + which.sizes()) + ": " + news);
    }
}
