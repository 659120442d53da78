package pecan.deploy.soak;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.Cleanup;
import pecan.deploy.core.CoreLease;
import pecan.deploy.core.Processes;
import pecan.deploy.core.StateFolder;
import pecan.deploy.core.Supervisor;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.admin.Admin;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.ProcessApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.Durations;
import pecan.runtime.live.LiveEnvironment;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.sim.audit.Audit;
import pecan.sim.load.NodeProcesses;

/** A core under churn, with those who witness what it promises. One thread drives it, and each method blocks. */
public final class Soak {
    private static final Duration PATIENCE = ofMinutes(2);
    private static final Duration AUDIT_PATIENCE = ofSeconds(30);
    private static final Duration BETWEEN_LOOKS = ofMillis(50);
    private static final int MOST_FINDINGS = 1000;

    /** So many attaches, and as many bursts of traffic, show that the core is in service. */
    private static final int SIGNS_OF_LIFE = 3;

    private static final int SAMPLES = 40;

    private final CoreLease lease;
    private final Supervisor supervisor;
    private final Deployment core;
    private final LiveEnvironment env;
    private final Admin admin;
    private final Crowd crowd;
    private final Clerk clerk;
    private final Audit audit;
    private final Set<String> findings = Collections.synchronizedSet(new LinkedHashSet<>());
    private final Map<String, Integer> kills = new LinkedHashMap<>();
    private final Map<Ipv4Address, Long> acknowledged = new HashMap<>();
    private final long started = System.nanoTime();
    private SoakReport.@Nullable Calm calm;

    /** Starts a core on an empty state folder, and the churn. */
    public Soak(StateFolder state, Deployment configured, long seed, Cleanup cleanup) {
        lease = CoreLease.launch(state, SoakSettings.around(configured), cleanup);
        supervisor = lease.supervisor();
        supervisor.onLine(line -> {
            if (line.endsWith(": internal error")) {
                find("a log says " + line);
            }
        });
        lease.start();
        core = lease.deployment();
        SplittableRandom random = new SplittableRandom(seed);
        env = new LiveEnvironment("sim", random.split());
        cleanup.add(env::close);
        admin = lease.core().admin(env);
        crowd = env.await(() -> Step.of(new Crowd(env, core, random.split(), this::find)));
        audit = new Audit(core, admin, crowd.simulator());
        clerk = new Clerk(state, lease.core(), random.split(), this::find);
        cleanup.add(clerk::stop);
        env.await(crowd::start);
        clerk.start();
    }

    public CoreLease lease() {
        return lease;
    }

    public List<String> nodes() {
        return core.nodes().stream().map(NodeConfig::name).toList();
    }

    /** Ends a node's process with SIGKILL. */
    public void kill(String name) {
        requireAlive();
        NodeConfig node = core.node(name);
        if (isGateway(node)) {
            noteAcknowledged(node);
        }
        env.await(() -> audit.beforeCrash(name));
        supervisor.crash(name);
        env.await(() -> Step.done().thenDo(() -> crowd.crashed(node)));
        kills.merge(name, 1, Integer::sum);
    }

    public void restart(String name) {
        supervisor.restart(name, () -> {});
        supervisor.awaitReady(name);
    }

    /** Returns once UEs attach and get their pings answered. */
    public void awaitService() {
        env.await(() -> {
            long attaches = crowd.done(Caller.Activity.ATTACH) + SIGNS_OF_LIFE;
            long bursts = crowd.done(Caller.Activity.TRAFFIC) + SIGNS_OF_LIFE;
            return env.within(
                    PATIENCE,
                    "the core has given no service for " + Durations.format(PATIENCE),
                    env.until(
                            () -> crowd.done(Caller.Activity.ATTACH) >= attaches
                                    && crowd.done(Caller.Activity.TRAFFIC) >= bursts,
                            BETWEEN_LOOKS));
        });
    }

    public void pause(Duration time) {
        env.await(() -> env.pause(time));
    }

    /** How often the network has refused a UE so far, by EMM cause. */
    public Map<Integer, Long> rejects() {
        return env.await(() -> Step.of(crowd.rejects()));
    }

    /** Lets the churn go on for this long, and samples each node's memory meanwhile. */
    public void watchMemory(Duration time) {
        NodeProcesses processes = env.await(() -> NodeProcesses.find(core.nodes(), admin));
        int count = Math.clamp(time.toSeconds(), 4, SAMPLES);
        Map<String, List<MemoryTrend.Sample>> samples = new LinkedHashMap<>();
        long failedBefore = 0;
        long start = System.nanoTime();
        for (int sample = 1; sample <= count; sample++) {
            pause(time.multipliedBy(sample).dividedBy(count).minusNanos(System.nanoTime() - start));
            requireAlive();
            // Until the first sample, UEs are still finding out about the last kill.
            failedBefore = sample == 1 ? failed() : failedBefore;
            Map<String, Long> resident = processes.residentBytes();
            for (String node : nodes()) {
                samples.computeIfAbsent(node, _ -> new ArrayList<>())
                        .add(new MemoryTrend.Sample(
                                lease.core().client(node).ask(ProcessApi.HEAP).liveBytes(),
                                resident.getOrDefault(node, 0L)));
            }
        }
        Map<String, MemoryTrend> trends = new LinkedHashMap<>();
        samples.forEach((node, series) -> trends.put(node, MemoryTrend.of(series)));
        boolean judged = time.compareTo(MemoryTrend.SHORTEST_STRETCH) >= 0;
        if (judged) {
            trends.forEach((node, trend) -> trend.check().ifPresent(fault -> find(node + ": " + fault)));
        }
        calm = new SoakReport.Calm(time.toSeconds(), failed() - failedBefore, judged, trends);
    }

    /** Ends the churn, audits the core with every UE attached and with none, stops it, and checks its stores. */
    public SoakReport conclude() {
        requireAlive();
        clerk.stop();
        clerk.checkAll();
        Set<String> audited = new LinkedHashSet<>();
        everyCaller(Caller::settle);
        audited.addAll(audit());
        everyCaller(Caller::leave);
        awaitDelivery();
        audited.addAll(audit());
        env.await(crowd.simulator()::stop);
        lease.stop();
        supervisor.close();

        Reckoning reckoning = new Reckoning(lease.state(), core.config(), this::find);
        reckoning.checkSqns(crowd.callers());
        long records = reckoning.checkRecords(crowd.callers(), acknowledged);
        reckoning.checkAccounts(crowd.callers(), clerk.customers());
        audited.forEach(finding -> find("audit: " + finding));
        return new SoakReport(
                Duration.ofNanos(System.nanoTime() - started).toSeconds(),
                kills,
                crowd.done(),
                crowd.failed(),
                crowd.rejects(),
                clerk.acknowledged(),
                clerk.failed(),
                records,
                reckoning.charged(),
                calm,
                List.copyOf(audited),
                List.copyOf(findings));
    }

    private void everyCaller(Function<Caller, Step<Void>> action) {
        env.await(() -> Step.all(crowd.callers().stream()
                .map(caller -> env.within(PATIENCE, "IMSI " + caller.imsi() + " gets no service", action.apply(caller)))
                .toList()));
    }

    /** Timers may still be clearing up after the last kill. */
    private List<String> audit() {
        long deadline = System.nanoTime() + AUDIT_PATIENCE.toNanos();
        List<String> found;
        do {
            found = env.await(audit::run);
        } while (!found.isEmpty() && System.nanoTime() - deadline < 0);
        return found;
    }

    private void awaitDelivery() {
        for (NodeConfig node : core.nodes()) {
            BooleanSupplier delivered = () -> {
                GatewayApi.Charges charges = noteAcknowledged(node);
                return charges.openRecords() == 0 && charges.spooledBytes() == 0;
            };
            if (isGateway(node) && !Processes.await(delivered, AUDIT_PATIENCE)) {
                find(node.name() + " still has records after every UE has detached");
            }
        }
    }

    private GatewayApi.Charges noteAcknowledged(NodeConfig gateway) {
        GatewayApi.Charges charges = requireNonNull(
                lease.core().client(gateway.name()).ask(GatewayApi.STATE).charges());
        acknowledged.merge(gateway.address(), charges.delivered().last(), Math::max);
        return charges;
    }

    private static boolean isGateway(NodeConfig node) {
        return node.kind() == NodeKind.SGW || node.kind() == NodeKind.PGW;
    }

    private long failed() {
        return env.await(() -> Step.of(crowd.failed()));
    }

    private void requireAlive() {
        for (String node : nodes()) {
            if (!supervisor.isAlive(node)) {
                throw new Failure(
                        node + " has ended by itself; see " + lease.state().log(node));
            }
        }
    }

    private void find(String finding) {
        if (findings.size() < MOST_FINDINGS) {
            findings.add(finding);
        }
    }
}
