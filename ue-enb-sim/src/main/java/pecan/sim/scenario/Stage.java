package pecan.sim.scenario;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Imsi;
import pecan.protocols.qos.Qci;
import pecan.runtime.admin.Admin;
import pecan.runtime.admin.OfcsApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.Located;
import pecan.runtime.document.Names;
import pecan.runtime.document.Nearest;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.sim.Simulator;
import pecan.sim.audit.Audit;
import pecan.sim.enb.Enb;
import pecan.sim.enb.UeConnection;
import pecan.sim.radio.Cell;
import pecan.sim.steps.Action;
import pecan.sim.traffic.Flow;
import pecan.sim.ue.EpsBearer;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.Ue;

/** What the steps of one run act on. */
public final class Stage {
    /** How long a step waits for what the network should do at once. */
    public static final Duration PATIENCE = ofSeconds(10);

    private static final Duration BETWEEN_LOOKS = ofMillis(2);
    /** How many UEs of a group act at once. */
    private static final int ABREAST = 50;

    private final Environment env;
    private final Deployment core;
    private final Admin admin;
    private final Backstage backstage;
    private final CallFlow callFlow;
    private final Scenario scenario;
    private final Consumer<String> progress;
    private final Simulator simulator;
    private final Audit audit;
    private final Mishaps mishaps;
    private final HandoverReport handovers;
    private final SequencedMap<String, Cell> cells = new LinkedHashMap<>();
    private final Map<String, List<Ue>> ues = new LinkedHashMap<>();
    private final Map<String, List<Flow>> flows = new LinkedHashMap<>();
    private final Map<String, CallEnds> calls = new HashMap<>();
    private Step<Void> performance = new Step<>();
    private int messagesSeen;
    private long openedSecond;
    private long earlierRecords;

    /** @param progress is told what each step has done, and of each handover */
    public Stage(
            Environment env,
            Deployment core,
            Admin admin,
            Backstage backstage,
            CallFlow callFlow,
            Scenario scenario,
            Consumer<String> progress) {
        this.backstage = backstage;
        this.env = env;
        this.core = core;
        this.admin = admin;
        this.callFlow = callFlow;
        this.scenario = scenario;
        this.progress = progress;
        simulator = new Simulator(env, core, scenario.radio());
        audit = new Audit(core, admin, simulator);
        mishaps = new Mishaps(env, core, admin, Simulator.names(core.config(), scenario.enbs()));
        handovers = new HandoverReport(progress);
        scenario.cells()
                .forEach((name, cell) -> cells.put(
                        name,
                        cell.value()
                                .addTo(
                                        simulator,
                                        name,
                                        cells.size(),
                                        scenario.cells().size())));
        scenario.ues()
                .forEach((name, spec) -> ues.put(
                        name,
                        IntStream.range(0, spec.value().count())
                                .mapToObj(member -> addUe(name, spec.value(), member))
                                .toList()));
    }

    private Ue addUe(String name, UeSpec spec, int member) {
        Ue ue = simulator.addUe(
                spec.profile(simulator.ues().size() + 1, member, core.config(), scenario.subscribers()));
        ue.radio().moveTo(cells.firstEntry().getValue().position());
        simulator.telephony().setTerminal(ue, spec.terminal());
        handovers.watch(ue, spec.count() == 1 ? name : name + " " + (member + 1));
        return ue;
    }

    /** Brings the eNBs up. */
    Step<Void> open() {
        simulator.openUserPlane();
        Set<Integer> withoutX2 = scenario.cells().values().stream()
                .map(Located::value)
                .filter(cell -> !cell.x2())
                .map(CellSpec::enb)
                .collect(Collectors.toSet());
        openedSecond = env.now().getEpochSecond();
        return audit.begin()
                .then(() -> Step.inTurn(
                        core.nodes(NodeKind.OCS_OFCS),
                        node -> admin.ask(node.name(), OfcsApi.STATE).thenDo(ofcs -> earlierRecords = ofcs.records())))
                .then(() ->
                        simulator.connect(enb -> !withoutX2.contains(enb.id().id())));
    }

    /** Runs the scenario or a part of it, unless something aborts that. */
    Step<Void> perform(Supplier<Step<Void>> whole) {
        performance = new Step<>();
        performance.follow(whole);
        return performance;
    }

    /** Fails the scenario now, whatever step it is at. */
    public void abort(String reason) {
        performance.fail(new Failure(reason));
    }

    /** Performs steps in turn. A failure names the step's line. */
    public Step<Void> play(List<Located<Action>> steps) {
        return Step.inTurn(steps, step -> {
            String name = Names.of(step.value().getClass());
            return Step.start(() -> step.value().perform(this))
                    .thenDo(outcome -> progress.accept(name + ": " + outcome))
                    .onFailure(failure -> Step.failed(
                            failure instanceof Placed
                                    ? failure
                                    : new Placed(step.origin() + ": " + name + ": " + failure.reason())));
        });
    }

    private static final class Placed extends Failure {
        Placed(String reason) {
            super(reason);
        }
    }

    /** Has a UE, or each of a group, do something. Gives the name with the outcome, which for a group is its first's. */
    public Step<String> each(Located<String> name, Function<Ue, Step<String>> action) {
        List<Ue> group = ues(name.value());
        List<String> outcomes = new ArrayList<>();
        Function<Ue, Step<Void>> one = ue -> Step.start(() -> action.apply(ue))
                .thenDo(outcome -> outcomes.add(outcome))
                .onFailure(failure -> Step.failed(
                        group.size() == 1
                                ? failure
                                : new Failure("IMSI " + ue.profile().imsi() + ": " + failure.reason())));
        List<List<Ue>> ranks =
                group.stream().gather(Gatherers.windowFixed(ABREAST)).toList();
        return Step.inTurn(ranks, rank -> Step.all(rank.stream().map(one).toList()))
                .map(done -> name.value()
                        + (group.size() == 1 ? ", " : ", " + group.size() + " UEs, the first: ")
                        + outcomes.getFirst());
    }

    public Environment env() {
        return env;
    }

    public Deployment core() {
        return core;
    }

    public Admin admin() {
        return admin;
    }

    public Backstage backstage() {
        return backstage;
    }

    /** Fails the step unless this core runs a node of that name. */
    public String ownNode(String name) {
        if (!core.runs(name)) {
            throw new Failure(Nearest.unknown(
                    "node", name, core.nodes().stream().map(NodeConfig::name).toList()));
        }
        return name;
    }

    public Simulator simulator() {
        return simulator;
    }

    /** Leaves out what a running core has charged the subscriber before. */
    public OfcsApi.Filter recordsOfThisRun(Cdr.Type type, Imsi imsi) {
        return new OfcsApi.Filter(type, imsi, openedSecond, null, earlierRecords, null);
    }

    public Audit audit() {
        return audit;
    }

    public CallFlow callFlow() {
        return callFlow;
    }

    public Mishaps mishaps() {
        return mishaps;
    }

    HandoverReport handovers() {
        return handovers;
    }

    public List<Ue> ues(String name) {
        return requireNonNull(ues.get(name));
    }

    public Cell cell(Located<String> name) {
        return requireNonNull(cells.get(name.value()));
    }

    public Enb enb(Located<String> cell) {
        return simulator.enbOf(cell(cell));
    }

    /** The name of the MME that gave a UE its GUTI. An external one's GUMMEI may not be the configured one. */
    public String mmeOf(Ue ue) {
        Guti guti = ue.registration().guti();
        return core.all(NodeKind.MME).stream()
                .filter(mme -> guti != null && mme.config().gummei().equals(guti.mme()))
                .findFirst()
                .or(() -> core.all(NodeKind.MME).stream()
                        .filter(mme -> guti != null && mme.isExternal())
                        .findFirst())
                .orElseThrow(() -> new Failure("IMSI " + ue.profile().imsi() + " has no GUTI from this core"))
                .name();
    }

    public String mmeNamed(String name) {
        List<String> mmes =
                core.nodes(NodeKind.MME).stream().map(NodeConfig::name).toList();
        if (!mmes.contains(name)) {
            throw new Failure(Nearest.unknown("MME", name, mmes));
        }
        return name;
    }

    /** A UE's connection as its eNB has it. Fails the step if it has none. */
    public UeConnection atEnb(Ue ue) {
        return simulator
                .connectionOf(ue)
                .orElseThrow(() -> new Failure("IMSI " + ue.profile().imsi() + " is not connected"));
    }

    public Map<String, List<Flow>> flows() {
        return flows;
    }

    public Map<String, CallEnds> calls() {
        return calls;
    }

    /** Fails the step if that call was never dialled. */
    public CallEnds call(Located<String> name) {
        CallEnds call = calls.get(name.value());
        if (call == null) {
            throw new Failure("the call " + name.value() + " has not been dialled");
        }
        return call;
    }

    /** A UE's connection to an APN, or its first. Fails the step if it has none. */
    public static PdnConnection connectionOf(Ue ue, @Nullable Apn apn) {
        return ue.registration().pdns().stream()
                .filter(pdn -> apn == null || pdn.apn().equals(apn))
                .findFirst()
                .orElseThrow(() -> new Failure("IMSI " + ue.profile().imsi()
                        + (apn == null ? " is not attached" : " has no connection to " + apn)));
    }

    /** Fails the step if the connection has none with this QCI. */
    public static EpsBearer dedicatedBearerOf(PdnConnection pdn, Qci qci) {
        return pdn.bearers().stream()
                .skip(1)
                .filter(bearer -> bearer.qos().qci().equals(qci))
                .findFirst()
                .orElseThrow(() -> new Failure("the UE has no dedicated bearer with QCI " + qci + " on " + pdn.apn()));
    }

    /** How many messages of the call flow earlier expectations have used up. */
    public int messagesSeen() {
        return messagesSeen;
    }

    public void setMessagesSeen(int count) {
        messagesSeen = count;
    }

    /** Ends when the condition holds or the time is up, whichever is first. It never fails. */
    public Step<Void> await(BooleanSupplier condition, Duration limit) {
        Step<Void> held = new Step<>();
        look(condition, env.nanoTime(), limit, held);
        return held;
    }

    /** The longer a wait has lasted, the less closely it is watched: hours of virtual time cost few looks. */
    private void look(BooleanSupplier condition, long start, Duration limit, Step<Void> held) {
        Duration waited = Duration.ofNanos(env.nanoTime() - start);
        if (held.hasEnded() || condition.getAsBoolean() || waited.compareTo(limit) >= 0) {
            held.succeed(null);
        } else {
            env.schedule(
                    Collections.max(List.of(BETWEEN_LOOKS, waited.dividedBy(2000))),
                    () -> look(condition, start, limit, held));
        }
    }

    /** Ends once the call flow has every message that has been sent so far. */
    public Step<Void> catchUp() {
        long now = env.tap().time();
        return await(() -> callFlow.isCompleteUpTo(now), PATIENCE);
    }
}
