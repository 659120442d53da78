package pecan.sim.load;

import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.nas.ie.AttachType;
import pecan.protocols.nas.ie.UeNetworkCapability;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;
import pecan.protocols.security.Sqn;
import pecan.runtime.admin.Admin;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.LabConfig;
import pecan.runtime.step.Cancelled;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.sim.Simulator;
import pecan.sim.audit.Audit;
import pecan.sim.enb.Enb;
import pecan.sim.enb.Erab;
import pecan.sim.enb.RadioPolicy;
import pecan.sim.radio.Cell;
import pecan.sim.radio.Position;
import pecan.sim.ue.PdnOptions;
import pecan.sim.ue.PowerSaving;
import pecan.sim.ue.Ue;
import pecan.sim.ue.UeProfile;

/**
 * A load test's UEs and their eNB, on the environment's thread. This is the signalling alone: the eNB's GTP-U port and
 * the PDN host's port are left to the generator.
 */
final class Fleet {
    /** Enough to keep every node busy, and too few for any to wait until a timer runs out. */
    private static final int IN_FLIGHT = 32;
    /** Scenarios number their eNBs from 1. */
    private static final int ENB_NUMBER = 254;

    private static final int TAC = 1;
    private static final Duration BETWEEN_REPORTS = ofSeconds(1);
    /** With a test type allocation code, TS 23.003 §6.2.1. */
    private static final Imeisv DEVICE = new Imeisv("0010100000000001");

    private static final UeNetworkCapability CAPABILITY =
            UeNetworkCapability.of(Set.of(Ciphering.values()), Set.of(Integrity.EIA1, Integrity.EIA2, Integrity.EIA3));

    private final Environment env;
    private final Config config;
    private final Consumer<String> progress;
    private final Simulator simulator;
    private final Audit audit;
    private final Enb enb;
    private final Cell cell;
    private Lanes<Ue> lanes = new Lanes<>(List.of());
    private Step<Void> busy = Step.done();
    private int finished;
    private long nextReport;

    Fleet(Environment env, Deployment core, Admin admin, Consumer<String> progress) {
        this.env = env;
        this.progress = progress;
        config = core.config();
        simulator = new Simulator(env, core, RadioPolicy.DEFAULT);
        audit = new Audit(core, admin, simulator);
        Ipv4Prefix block = config.sim().enbs();
        int number = Math.clamp(block.size() - 2, 1, ENB_NUMBER);
        enb = simulator.enb(number);
        cell = enb.addCell(
                "load", config.mme().tacs().stream().findFirst().orElse(TAC), Position.ORIGIN, Cell.USUAL_POWER);
    }

    Ipv4Address enbAddress() {
        return enb.address();
    }

    Step<Void> connect() {
        return audit.begin().then(() -> simulator.connect(any -> false));
    }

    /** Attaches a UE with each test SIM. The step ends once their bearers are up in both directions. */
    Step<List<Bearer>> attach(List<Imsi> sims) {
        List<Ue> ues = sims.stream()
                .map(imsi -> new UeProfile(
                        imsi, LabConfig.CREDENTIALS, Sqn.ZERO, DEVICE, null, CAPABILITY, null, 0, PowerSaving.NONE))
                .map(simulator::addUe)
                .toList();
        List<Bearer> bearers = new ArrayList<>();
        return forEach(
                        ues,
                        "Attached",
                        ue -> ue.attach(cell, AttachType.EPS, PdnOptions.DEFAULT)
                                .thenDo(() -> bearers.add(bearerOf(ue))))
                // A UE is done before the S-GW knows the eNB's TEID. The audit waits for procedures to end.
                .then(audit::run)
                .map(findings -> bearers);
    }

    Step<Void> detach() {
        List<Ue> attached = simulator.ues().stream()
                .filter(ue -> ue.registration().isAttached())
                .toList();
        return attached.isEmpty() ? Step.done() : forEach(attached, "Detached", ue -> ue.detach(false));
    }

    Step<List<String>> audit() {
        return audit.run();
    }

    /** Starts no more of what it was doing, and takes its UEs off the network as far as the time allows. */
    Step<Void> withdraw(Duration patience) {
        lanes.stop(new Cancelled("the load test was interrupted"));
        Step<Void> detached = busy.shielded().onFailure(stopped -> Step.done()).then(this::detach);
        return env.within(patience, "the core did not detach them in time", detached)
                .onFailure(failure -> {
                    progress.accept("Some UEs are still attached: " + failure.reason());
                    return Step.done();
                });
    }

    Step<Void> stop() {
        return simulator.stop();
    }

    private Step<Void> forEach(List<Ue> ues, String verb, Function<Ue, Step<Void>> procedure) {
        finished = 0;
        nextReport = env.nanoTime() + BETWEEN_REPORTS.toNanos();
        lanes = new Lanes<>(ues);
        busy = lanes.run(
                IN_FLIGHT,
                ue -> Step.start(() -> procedure.apply(ue))
                        .thenDo(() -> countFinished(verb, ues.size()))
                        .onFailure(failure ->
                                Step.failed(new Failure("IMSI " + ue.profile().imsi() + ": " + failure.reason()))));
        return busy;
    }

    private void countFinished(String verb, int total) {
        if (++finished == total || env.nanoTime() - nextReport > 0) {
            nextReport = env.nanoTime() + BETWEEN_REPORTS.toNanos();
            progress.accept(verb + " " + finished + " of " + total + " UEs");
        }
    }

    private Bearer bearerOf(Ue ue) {
        Erab erab = simulator
                .connectionOf(ue)
                .flatMap(connection -> connection.erabs().stream().findFirst())
                .orElseThrow(() -> new Failure("attached, but has no bearer at the eNB"));
        return new Bearer(
                requireNonNull(ue.registration().pdns().getFirst().ipv4()),
                erab.uplink(),
                erab.downlink().teid());
    }
}
