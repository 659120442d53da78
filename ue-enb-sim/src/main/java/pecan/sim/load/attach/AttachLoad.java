package pecan.sim.load.attach;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.sim.load.Arrivals;
import pecan.sim.load.Inspection;
import pecan.sim.load.NodeProcesses;
import pecan.sim.load.Pace;
import pecan.sim.load.Testbed;
import pecan.sim.load.attach.AttachReport.Phase;
import pecan.sim.load.fleet.BareUe;
import pecan.sim.load.fleet.Fleet;
import pecan.sim.load.fleet.Procedure;

/** A signalling load test on a core: attach every UE, run the mix, check the core, detach. */
public final class AttachLoad implements AutoCloseable {
    static final int ENBS = 4;

    private static final int TENTHS = 10;

    /** With fewer, a tenth is too short for the system's count of processor time. */
    private static final int LEAST_UES_FOR_TENTHS = 10_000;

    /** So that a closed loop finds a UE for whatever it draws, at most one in so many is in flight. */
    private static final int UES_PER_PROCEDURE_IN_FLIGHT = 8;

    private final Testbed bed;
    private final Environment env;
    private final AttachPlan plan;
    private final NodeProcesses nodes;
    private final Inspection inspection;
    private final Fleet fleet;
    private final List<Phase> tenths = new ArrayList<>();
    private @Nullable Meter tenth;

    /** Takes the eNBs' ports. Call this and all else from outside the environment's thread. */
    public AttachLoad(Testbed bed, AttachPlan plan) {
        this.bed = bed;
        this.plan = plan;
        env = bed.env();
        nodes = bed.await(() -> NodeProcesses.find(bed.isLive() ? bed.core().nodes() : List.of(), bed.admin()));
        inspection = new Inspection(bed);
        fleet = bed.await(() -> Step.of(new Fleet(env, bed.core(), ENBS, bed.sims(), bed.progress())));
        fleet.ignoreOverload(plan.heedlessEnbs());
    }

    public AttachReport run() {
        bed.await(() -> Step.done().thenDo(fleet::answerEchoes).then(fleet::connect));
        Map<String, Long> residentBefore = nodes.residentBytes();
        Phase attach = bed.await(this::attachAll);
        Mix mix = plan.mix();
        Phase mixed = mix == null ? null : bed.await(() -> setAsideFor(mix).then(() -> run(mix)));
        List<String> findings = inspection.findings(fleet);
        return new AttachReport(
                plan.ues(),
                plan.rate(),
                attach,
                mixed,
                tenths.isEmpty() ? null : tenths,
                tenths.isEmpty() ? null : growthPerUe(residentBefore, attach),
                inspection.depth(),
                findings);
    }

    /** Also ends a run that is still going. */
    @Override
    public void close() {
        bed.await(() -> fleet.leave(bed.throwaway()));
    }

    private Step<Phase> attachAll() {
        Pace pace = plan.mix() == null ? paceOr(Arrivals.WINDOW) : Arrivals.WINDOW;
        Meter meter = new Meter(bed, nodes, pace);
        tenth = bed.isLive() && plan.mix() == null && plan.ues() >= LEAST_UES_FOR_TENTHS
                ? new Meter(bed, nodes, pace)
                : null;
        Iterator<BareUe> waiting = fleet.ues().iterator();
        Arrivals arrivals = new Arrivals(
                env,
                pace,
                plan.ues(),
                Arrivals.NO_DEADLINE,
                due -> perform(Procedure.ATTACH, waiting.next(), due, meter).always(() -> endTenth(meter, pace)));
        return fleet.drive(
                        arrivals, () -> "Attached " + meter.completed() + " of " + plan.ues() + " UEs, " + meter.news())
                .map(done -> meter.read(0));
    }

    private void endTenth(Meter whole, Pace pace) {
        if (tenth != null && whole.ended() == (tenths.size() + 1L) * plan.ues() / TENTHS) {
            tenths.add(tenth.read(0));
            tenth = new Meter(bed, nodes, pace);
        }
    }

    /** Detaches a tenth of the UEs, lest the mix's attaches have to wait for its detaches. */
    private Step<Void> setAsideFor(Mix mix) {
        List<BareUe> attached = fleet.attached();
        return fleet.detach(attached.subList(0, mix.has(Procedure.ATTACH) ? Math.ceilDiv(attached.size(), TENTHS) : 0));
    }

    private Step<Phase> run(Mix mix) {
        Roster roster = new Roster();
        fleet.ues().forEach(roster::add);
        Supplier<Procedure> draws = mix.draws();
        Pace pace = paceOr(
                new Pace.Window(Math.clamp(plan.ues() / UES_PER_PROCEDURE_IN_FLIGHT, 1, Arrivals.WINDOW.width())));
        Meter meter = new Meter(bed, nodes, pace);
        Arrivals arrivals = new Arrivals(env, pace, Long.MAX_VALUE, plan.duration(), due -> {
            Procedure procedure = draws.get();
            BareUe ue = roster.take(procedure);
            if (ue == null) {
                meter.countSkip(procedure);
                return Step.done();
            }
            return perform(procedure, ue, due, meter).always(() -> roster.add(ue));
        });
        return fleet.drive(arrivals, () -> "Completed " + meter.completed() + " procedures, " + meter.news())
                .map(done -> meter.read(arrivals.unsent()));
    }

    private Step<Void> perform(Procedure procedure, BareUe ue, long due, Meter meter) {
        long lag = env.nanoTime() - due;
        count(meter, each -> each.countStart(lag));
        long[] latency = {0};
        Runnable accepted = () -> latency[0] = env.nanoTime() - due;
        boolean idle = plan.restsIdle(ue.number());
        // A closed loop offers no more than the core takes, so its UEs wait for their turn.
        Step<Void> outcome = meter.isClosedLoop()
                ? fleet.insist(procedure, ue, idle, accepted)
                : fleet.perform(procedure, ue, idle, accepted);
        outcome.whenEnded(
                done -> count(meter, each -> each.countCompletion(procedure, latency[0])),
                failure -> count(meter, each -> each.countFailure(procedure, failure)));
        return outcome;
    }

    private void count(Meter whole, Consumer<Meter> event) {
        event.accept(whole);
        if (tenth != null) {
            event.accept(tenth);
        }
    }

    private Pace paceOr(Pace.Window window) {
        Long rate = plan.rate();
        return rate == null ? window : new Pace.FixedRate(rate);
    }

    private static @Nullable Long growthPerUe(Map<String, Long> before, Phase attach) {
        return before.isEmpty() || attach.residentBytes().isEmpty() || attach.completed() == 0
                ? null
                : (sum(attach.residentBytes()) - sum(before)) / attach.completed();
    }

    private static long sum(Map<String, Long> bytes) {
        return bytes.values().stream().mapToLong(Long::longValue).sum();
    }
}
