package pecan.deploy.soak;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.nas.emm.AuthenticationRequest;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.LabConfig;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Names;
import pecan.runtime.document.Yaml;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.sim.Simulator;
import pecan.sim.enb.RadioPolicy;
import pecan.sim.radio.Cell;
import pecan.sim.scenario.CellSpec;
import pecan.sim.scenario.UeSpec;
import pecan.sim.ue.Rejected;
import pecan.sim.ue.Ue;

/** The soak's UEs, in three cells of which one has no X2 and another tracking area. It lives on the simulator's thread. */
final class Crowd {
    /** Each UE's pings have a length of their own, by which the server knows whose they are whatever its address. */
    private static final int SHORTEST_PING = 400;

    /** What a gateway's disk may take for a write. */
    private static final Duration WRITE_TIME = ofSeconds(2);

    private static final List<String> CELLS = List.of("{enb: 1}", "{enb: 2}", "{enb: 3, tac: 2}");
    private static final int ENB_WITHOUT_X2 = 3;

    private final Environment env;
    private final Config config;
    private final Simulator simulator;
    private final List<Caller> callers = new ArrayList<>();
    private final Map<String, Long> done = new TreeMap<>();
    private final Map<Integer, Long> rejects = new TreeMap<>();
    private long failed;

    Crowd(Environment env, Deployment core, SplittableRandom random, Consumer<String> findings) {
        this.env = env;
        config = core.config();
        simulator = new Simulator(env, core, RadioPolicy.DEFAULT);
        List<Cell> cells = IntStream.range(0, CELLS.size())
                .mapToObj(index ->
                        bind(CellSpec.class, CELLS.get(index)).addTo(simulator, "cell" + index, index, CELLS.size()))
                .toList();
        UeSpec phone = bind(UeSpec.class, "{}");
        for (int index = 0; index < SoakSettings.UES; index++) {
            Imsi imsi = LabConfig.imsi(config.network().plmn(), index + 1);
            Ue ue = simulator.addUe(phone.profile(index + 1, 0, config, List.of()));
            ue.radio().moveTo(cells.get(index % cells.size()).position());
            TrafficWitness traffic = new TrafficWitness(
                    SHORTEST_PING + index, config.charging().batchDelay().plus(WRITE_TIME));
            SqnWitness challenges =
                    new SqnWitness(ue.profile().credentials(), config.network().plmn());
            ue.ip().listen(_ -> traffic.arrived(env.nanoTime()));
            ue.watchNas(message -> {
                if (message instanceof AuthenticationRequest request) {
                    challenges
                            .hear(request.rand(), request.autn())
                            .ifPresent(fault -> findings.accept("IMSI " + imsi + ": " + fault));
                }
            });
            callers.add(new Caller(simulator, ue, traffic, challenges, random.split(), this::ended));
        }
        simulator.pdn().listen(this::atServer);
    }

    private static <T> T bind(Class<T> type, String yaml) {
        return Binder.bind(type, Yaml.parse(yaml, "the soak"));
    }

    Simulator simulator() {
        return simulator;
    }

    List<Caller> callers() {
        return callers;
    }

    Step<Void> start() {
        simulator.openUserPlane();
        return simulator.connect(enb -> enb.id().id() != ENB_WITHOUT_X2).thenDo(() -> callers.forEach(Caller::goOn));
    }

    /** Allows for what a node that has just been killed may have lost. */
    void crashed(NodeConfig node) {
        long limit = node.config().charging().volumeLimit().bytes();
        for (Caller caller : callers) {
            if (node.kind() == NodeKind.SGW) {
                caller.traffic().crashed(TrafficWitness.Book.SGW_RECORDS, limit, env.nanoTime());
            } else if (node.kind() == NodeKind.PGW) {
                caller.traffic().crashed(TrafficWitness.Book.PGW_RECORDS, limit, env.nanoTime());
                caller.traffic().lostGrant(config.ocsOfcs().quotaBytes().bytes());
            }
        }
    }

    /** How many of each activity have succeeded. */
    Map<String, Long> done() {
        return new TreeMap<>(done);
    }

    long done(Caller.Activity activity) {
        return done.getOrDefault(Names.of(activity), 0L);
    }

    long failed() {
        return failed;
    }

    /** How often the network has refused, by EMM cause. */
    Map<Integer, Long> rejects() {
        return new TreeMap<>(rejects);
    }

    private void ended(Caller.Activity activity, @Nullable Failure failure) {
        if (failure == null) {
            done.merge(Names.of(activity), 1L, Long::sum);
            return;
        }
        failed++;
        if (failure instanceof Rejected rejected && rejected.emmCause() != null) {
            rejects.merge(rejected.emmCause().value(), 1L, Long::sum);
        }
    }

    /** The server answers each ping that it gets. */
    private void atServer(IpPacket packet) {
        int index = IpPacket.IPV4_HEADER_LENGTH + packet.payload().length() - SHORTEST_PING;
        if (index >= 0 && index < callers.size()) {
            callers.get(index).traffic().arrived(env.nanoTime());
            callers.get(index).traffic().sent();
        }
    }
}
