package pecan.deploy.overload;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import pecan.deploy.lab.Lab;
import pecan.protocols.identity.Imsi;
import pecan.runtime.config.LabConfig;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.sim.load.Arrivals;
import pecan.sim.load.Pace;
import pecan.sim.load.fleet.BareUe;
import pecan.sim.load.fleet.Fleet;
import pecan.sim.load.fleet.Procedure;
import pecan.sim.load.fleet.TurnedAway;

/** A lab with the load generator's UEs, some of which are attached from the start and stay in use. */
final class Town {
    final Lab lab;
    final Fleet fleet;
    final List<BareUe> residents;
    final Tally attaches = new Tally();
    final Tally served = new Tally();

    private final Environment env;
    private final Iterator<BareUe> newcomers;

    /** What became of some procedures. */
    static final class Tally {
        int completed;
        int shed;
        int failed;
        long slowestNanos;
    }

    /** The lab's own phones take the first twenty SIMs. Every third resident is connected. */
    Town(int residentCount, int newcomerCount, int heedlessEnbs, String settings) {
        int ues = residentCount + newcomerCount;
        lab = new Lab(("lab.subscribers=" + (20 + ues) + " " + settings).split(" "));
        env = lab.world.newEnvironment("load");
        List<Imsi> sims = IntStream.rangeClosed(21, 20 + ues)
                .mapToObj(number ->
                        LabConfig.imsi(lab.deployment.config().network().plmn(), number))
                .toList();
        fleet = new Fleet(env, lab.deployment, 4, sims, _ -> {});
        fleet.ignoreOverload(heedlessEnbs);
        fleet.answerEchoes();
        lab.await(fleet.connect());
        residents = fleet.ues().subList(0, residentCount);
        newcomers = fleet.ues().listIterator(residentCount);
        lab.finish(Step.inTurn(residents, ue -> fleet.perform(Procedure.ATTACH, ue, ue.number() % 3 != 0, () -> {})));
    }

    /** Attaches of new UEs, at a fixed rate. */
    void flood(int perSecond, Duration length) {
        offer(perSecond, length, () -> perform(Procedure.ATTACH, newcomers.next(), attaches));
    }

    /** Five times a second a handover, a service request or an update, by the residents in turn. */
    void keepResidentsBusy(Duration length) {
        List<Procedure> kinds = List.of(Procedure.HANDOVER, Procedure.SERVICE_REQUEST, Procedure.TAU);
        Iterator<BareUe> turns = residents.iterator();
        offer(5, length, () -> {
            BareUe ue = turns.next();
            return perform(kinds.get(ue.number() % 3), ue, served);
        });
    }

    void offer(int perSecond, Duration length, Supplier<Step<Void>> start) {
        new Arrivals(env, new Pace.FixedRate(perSecond), Long.MAX_VALUE, length, _ -> start.get()).run();
    }

    Step<Void> perform(Procedure procedure, BareUe ue, Tally tally) {
        long start = env.nanoTime();
        Step<Void> outcome = fleet.perform(
                procedure, ue, false, () -> tally.slowestNanos = Math.max(tally.slowestNanos, env.nanoTime() - start));
        outcome.whenEnded(_ -> tally.completed++, failure -> {
            if (failure instanceof TurnedAway) {
                tally.shed++;
            } else {
                tally.failed++;
            }
        });
        return outcome;
    }
}
