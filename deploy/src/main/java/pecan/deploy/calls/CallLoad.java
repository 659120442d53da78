package pecan.deploy.calls;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import pecan.deploy.calls.TwoOperators.Pair;
import pecan.protocols.qos.FlowDirection;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.Durations;
import pecan.runtime.step.Failure;
import pecan.runtime.virtual.Work;
import pecan.runtime.world.Environment;
import pecan.sim.ims.Codec;
import pecan.sim.ims.Outgoing;

/** Offers one plan's calls, as a Poisson process that takes no notice of what becomes of them. */
public final class CallLoad {
    /** About what a call server gets for a call. It only serves to guess how many phones are needed. */
    private static final int USUAL_MESSAGES = 16;

    /** Longer than all timers of a call, and of what a failed one leaves behind. */
    private static final Duration PATIENCE = ofMinutes(10);

    private final TwoOperators network;
    private final CallPlan plan;
    private final Environment env;
    private final Deque<Pair> pairs;
    private final double[] setUpMillis;
    private final double[] answerMillis;
    private final Map<String, Integer> failures = new TreeMap<>();
    private int underWay;

    private record Reading(long nanos, Map<String, Work> work) {}

    private CallLoad(TwoOperators network, CallPlan plan) {
        this.network = network;
        this.plan = plan;
        env = network.env();
        pairs = new ArrayDeque<>(network.pairs());
        setUpMillis = new double[plan.calls()];
        answerMillis = new double[plan.calls()];
    }

    /** No call may find its phones busy, so a run that has too few starts again with more. */
    public static CallReport run(Deployment configured, CallPlan plan) {
        boolean pilesUp = plan.setUpOnly()
                || plan.serviceTime().multipliedBy(USUAL_MESSAGES).compareTo(plan.interarrival()) >= 0;
        long guess =
                pilesUp ? plan.offered() : 5 + plan.usualCall().multipliedBy(2).dividedBy(plan.interarrival());
        for (long enough = guess; ; enough *= 4) {
            try (TwoOperators network = new TwoOperators(configured, plan)) {
                network.populate((int) Math.min(enough, plan.offered()), plan.linkDelay());
                Optional<CallReport> report = new CallLoad(network, plan).offer();
                if (report.isPresent()) {
                    return report.get();
                }
            }
        }
    }

    /** Empty if the phones run out. */
    private Optional<CallReport> offer() {
        // A source of their own gives every scheme the same arrivals.
        RandomGenerator arrivals = new SplittableRandom(plan.seed());
        Reading start = read();
        Reading from = start;
        Reading to = start;
        for (int call = -plan.margin(); call < plan.calls() + plan.margin(); call++) {
            network.world()
                    .runFor(Duration.ofNanos(Math.round(arrivals.nextExponential()
                            * (double) plan.interarrival().toNanos())));
            from = call == 0 ? read() : from;
            to = call == plan.calls() ? read() : to;
            Optional<Pair> pair = pairs.stream().filter(CallLoad::isFree).findFirst();
            if (pair.isEmpty()) {
                return Optional.empty();
            }
            dial(call, pair.get());
        }
        if (!network.world().runUntil(() -> underWay == 0, PATIENCE)) {
            throw new Failure(
                    underWay + " calls have neither been set up nor failed after " + Durations.format(PATIENCE));
        }
        if (!plan.setUpOnly()) {
            waitFor(() -> network.pairs().stream().allMatch(CallLoad::isFree));
        }
        network.world().runFor(ofSeconds(1));
        List<CallReport.NodeLoad> loads = loads(start, from, to, read());
        return Optional.of(CallReport.of(
                plan,
                failures,
                CallReport.Times.of(setUpMillis),
                CallReport.Times.of(answerMillis),
                loads,
                network.audit()));
    }

    /** The phones of a failed call are not used again, since its INVITE may still be on its way. */
    private void dial(int number, Pair pair) {
        pairs.remove(pair);
        underWay++;
        long began = env.nanoTime();
        Outgoing call = pair.caller().dial(pair.callee().uri(), List.of(Codec.AUDIO), FlowDirection.BOTH);
        call.connected()
                .whenEnded(
                        _ -> {
                            note(number, requireNonNull(call.setUpTime()).toNanos(), env.nanoTime() - began);
                            if (!plan.setUpOnly()) {
                                env.pause(CallPlan.HOLDING_TIME)
                                        .then(call::hangUp)
                                        .thenDo(() -> pairs.add(pair));
                            }
                        },
                        failure -> {
                            note(number, env.nanoTime() - began, env.nanoTime() - began);
                            if (isMeasured(number)) {
                                failures.merge(failure.reason(), 1, Integer::sum);
                            }
                        });
    }

    private void note(int number, long setUpNanos, long answerNanos) {
        underWay--;
        if (isMeasured(number)) {
            setUpMillis[number] = (double) setUpNanos / 1e6;
            answerMillis[number] = (double) answerNanos / 1e6;
        }
    }

    private boolean isMeasured(int number) {
        return number >= 0 && number < plan.calls();
    }

    /** If the wait is in vain, the audit says what is left. */
    private void waitFor(BooleanSupplier condition) {
        network.world().runUntil(env.until(condition, ofSeconds(1))::hasEnded, PATIENCE);
    }

    private Reading read() {
        return new Reading(env.nanoTime(), network.work());
    }

    /** Messages are counted over the whole run, so that each call's are all there. */
    private List<CallReport.NodeLoad> loads(Reading start, Reading from, Reading to, Reading end) {
        return start.work().keySet().stream()
                .map(node -> new CallReport.NodeLoad(
                        node,
                        Estimate.round((double) between(start, end, node).messages() / plan.offered()),
                        Estimate.round((double) between(from, to, node).busy().toNanos()
                                / (double) (to.nanos() - from.nanos()))))
                .toList();
    }

    private static Work between(Reading first, Reading last, String node) {
        return requireNonNull(last.work().get(node))
                .since(requireNonNull(first.work().get(node)));
    }

    private static boolean isFree(Pair pair) {
        return !pair.caller().isBusy() && !pair.callee().isBusy();
    }
}
