package pecan.sim.scenario;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Guti;
import pecan.runtime.admin.Admin;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.Located;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.sim.Simulator;
import pecan.sim.audit.Audit;
import pecan.sim.radio.Cell;
import pecan.sim.traffic.Flow;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.Ue;

/** What the steps of one run act on. */
public final class Stage {
    /** How long a step waits for what the network should do at once. */
    public static final Duration PATIENCE = ofSeconds(10);

    private static final Duration BETWEEN_LOOKS = ofMillis(2);

    private final Environment env;
    private final Deployment core;
    private final Admin admin;
    private final CallFlow callFlow;
    private final Simulator simulator;
    private final Audit audit;
    private final SequencedMap<String, Cell> cells = new LinkedHashMap<>();
    private final Map<String, Ue> ues = new LinkedHashMap<>();
    private final Map<String, Flow> flows = new LinkedHashMap<>();
    private int messagesSeen;

    public Stage(Environment env, Deployment core, Admin admin, CallFlow callFlow, Scenario scenario) {
        this.env = env;
        this.core = core;
        this.admin = admin;
        this.callFlow = callFlow;
        simulator = new Simulator(env, core);
        audit = new Audit(core, admin, simulator);
        scenario.cells()
                .forEach((name, cell) -> cells.put(
                        name,
                        simulator
                                .enb(cell.value().enb())
                                .addCell(name, cell.value().tac())));
        scenario.ues()
                .forEach((name, ue) -> ues.put(
                        name,
                        simulator.addUe(ue.value().profile(ues.size() + 1, core.config(), scenario.subscribers()))));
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

    public Simulator simulator() {
        return simulator;
    }

    public Audit audit() {
        return audit;
    }

    public CallFlow callFlow() {
        return callFlow;
    }

    public Ue ue(String name) {
        return requireNonNull(ues.get(name));
    }

    public Ue ue(Located<String> name) {
        return ue(name.value());
    }

    /** The name of the MME that gave a UE its GUTI. */
    public String mmeOf(Ue ue) {
        Guti guti = ue.registration().guti();
        return core.nodes(NodeKind.MME).stream()
                .filter(mme -> guti != null && mme.config().gummei().equals(guti.mme()))
                .findFirst()
                .orElseThrow(() -> new Failure("IMSI " + ue.profile().imsi() + " has no GUTI from this core"))
                .name();
    }

    /** Without a name, the scenario's first cell. */
    public Cell cell(@Nullable Located<String> name) {
        return name == null ? cells.firstEntry().getValue() : requireNonNull(cells.get(name.value()));
    }

    public Map<String, Flow> flows() {
        return flows;
    }

    /** A UE's first PDN connection. Fails the step if it has none. */
    public static PdnConnection connectionOf(Ue ue) {
        return ue.registration().pdns().stream()
                .findFirst()
                .orElseThrow(() -> new Failure("IMSI " + ue.profile().imsi() + " is not attached"));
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
        long start = env.nanoTime();
        // A long wait in virtual time is for a timer, and needs no close watch.
        Duration interval = Collections.max(List.of(BETWEEN_LOOKS, limit.dividedBy(5000)));
        return env.until(() -> condition.getAsBoolean() || env.nanoTime() - start >= limit.toNanos(), interval);
    }

    /** Ends once the call flow has every message that has been sent so far. */
    public Step<Void> catchUp() {
        long now = env.tap().time();
        return await(() -> callFlow.isCompleteUpTo(now), PATIENCE);
    }
}
