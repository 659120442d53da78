package pecan.deploy.calls;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pecan.deploy.core.Nodes;
import pecan.deploy.core.VirtualCore;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Plmn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.nas.ie.AttachType;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.LabConfig;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Durations;
import pecan.runtime.document.Names;
import pecan.runtime.document.Node;
import pecan.runtime.document.Yaml;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.subscriber.SubscriberSpec;
import pecan.runtime.virtual.VirtualEnvironment;
import pecan.runtime.virtual.VirtualWorld;
import pecan.runtime.virtual.Work;
import pecan.runtime.world.Environment;
import pecan.sim.Simulator;
import pecan.sim.audit.Audit;
import pecan.sim.enb.RadioPolicy;
import pecan.sim.ims.Incoming;
import pecan.sim.ims.Phone;
import pecan.sim.radio.Cell;
import pecan.sim.radio.Position;
import pecan.sim.scenario.UeSpec;
import pecan.sim.ue.PdnOptions;
import pecan.sim.ue.Ue;

/** The study's network in a world of its own: callers on one operator's nodes, callees on another's, and all of them registered. */
final class TwoOperators implements AutoCloseable {
    /** Registrations are not refreshed during a run. The one charging system would belong to neither operator. */
    private static final String LAYOUT = """
            ims: {registration: 6d}
            partners: {002/02: [hss2, pcrf2, pgw2, ims2]}
            mme: {tacs: [1]}
            mmes: {mme2: {tacs: [2]}}
            sgws: {sgw2: {tacs: [2]}}
            pgws: {pgw2: {pools: {internet: 10.98.0.0/16, ims: 10.99.0.0/16}}}
            hsses: {hss2: {}}
            pcrfs: {pcrf2: {}}
            imses: {ims2: {}}
            charging: {offline: false}
            lab: {subscribers: 0}
            virtual: {distribution: exponential}
            """;

    private static final Plmn PARTNER = Plmn.parse("002/02");
    private static final Side CALLERS = new Side(1, List.of("mme", "sgw", "pgw", "pcrf", "hss", "ims"));
    private static final Side CALLEES = new Side(2, List.of("mme2", "sgw2", "pgw2", "pcrf2", "hss2", "ims2"));
    private static final List<Side> SIDES = List.of(CALLERS, CALLEES);

    /** As multiples of the radio link's delay. An operator's core is one site, with no delay inside. */
    private static final int BACKHAUL = 2;

    private static final int TRANSIT = 10;

    /** So that no UE hears the other operator's cell. */
    private static final double METRES_APART = 100_000;

    record Pair(Phone caller, Phone callee) {}

    /** @param number that of its eNB and its tracking area */
    private record Side(int number, List<String> core) {
        String enb() {
            return "enb" + number;
        }
    }

    private final VirtualWorld world;
    private final Deployment deployment;
    private final VirtualCore core;
    private final VirtualEnvironment env;
    private final Simulator simulator;
    private final List<Pair> pairs = new ArrayList<>();

    /** @param configured goes on top of the study's own settings, except for the scheme */
    TwoOperators(Deployment configured, CallPlan plan) {
        world = new VirtualWorld(plan.seed());
        deployment = deployment(configured, plan);
        core = new VirtualCore(world, deployment, List.of(), _ -> {});
        env = core.newSimulatorEnvironment();
        simulator = new Simulator(env, deployment, RadioPolicy.DEFAULT);
        simulator.telephony().sendNoMedia();
        simulator.telephony().onCall(Incoming::answer);
    }

    /** Brings so many pairs of phones onto the network, and then gives the links their delays. */
    void populate(int count, Duration radioDelay) {
        Cell near = addCell(CALLERS);
        Cell far = addCell(CALLEES);
        simulator.openUserPlane();
        world.await(simulator.connect(_ -> false));
        for (int number = 1; number <= count; number++) {
            pairs.add(new Pair(register(CALLERS, number, near), register(CALLEES, number, far)));
        }
        world.runFor(ofSeconds(5));
        setDelays(radioDelay);
    }

    VirtualWorld world() {
        return world;
    }

    Environment env() {
        return env;
    }

    List<Pair> pairs() {
        return Collections.unmodifiableList(pairs);
    }

    /** By the name of each eNB and node. */
    Map<String, Work> work() {
        Map<String, Work> work = new LinkedHashMap<>();
        for (Side side : SIDES) {
            work.put(side.enb(), env.work(enbAddress(side)));
            side.core().forEach(node -> work.put(node, core.work(node)));
        }
        return work;
    }

    List<String> audit() {
        return world.await(new Audit(deployment, core, simulator).run());
    }

    @Override
    public void close() {
        core.close();
    }

    private static Deployment deployment(Deployment configured, CallPlan plan) {
        List<Node> layers = new ArrayList<>(List.of(Yaml.parse(LAYOUT, "the two operators of load calls")));
        SIDES.stream()
                .flatMap(side -> Stream.concat(Stream.of(side.enb()), side.core().stream()))
                .forEach(name -> layers.add(
                        Yaml.setting("virtual.service-time." + name + "=" + Durations.format(plan.serviceTime()))));
        if (plan.setUpOnly()) {
            layers.add(Yaml.setting("ims.call-check=off"));
        }
        layers.addAll(configured.layers());
        layers.add(Yaml.setting("ims.enabled=true"));
        layers.add(Yaml.setting("ims.scope=" + Names.of(plan.scheme().scope)));
        layers.add(Yaml.setting("ims.mode=" + Names.of(plan.scheme().mode)));
        Deployment deployment = new Deployment(layers).withoutDevices();
        if (!deployment.config().external().isEmpty()) {
            throw new BadInputException(
                    "load calls runs in virtual time, and cannot reach external nodes; add --set external=");
        }
        return deployment;
    }

    private Cell addCell(Side side) {
        return simulator
                .enb(side.number())
                .addCell("cell" + side.number(), side.number(), new Position(side.number() * METRES_APART, 0), 15);
    }

    private Phone register(Side side, int number, Cell cell) {
        Config config = deployment.config();
        Imsi imsi = LabConfig.imsi(side.equals(CALLERS) ? config.network().plmn() : PARTNER, number);
        Node sim = Yaml.setting("imsi=" + imsi);
        Nodes.provision(core.store(), config, List.of(Binder.bind(SubscriberSpec.class, sim)));
        Ue ue = simulator.addUe(
                Binder.bind(UeSpec.class, sim).profile(2 * number + side.number(), 0, config, List.of()));
        ue.radio().moveTo(cell.position());
        Phone phone = simulator.telephony().phoneOf(ue);
        world.await(ue.attach(cell, AttachType.EPS, PdnOptions.DEFAULT)
                .then(phone::register)
                .onFailure(failure -> Step.failed(
                        new Failure("IMSI " + imsi + " could not register for calls: " + failure.reason()))));
        return phone;
    }

    private void setDelays(Duration radio) {
        simulator.air().setDelay(radio);
        for (Side side : SIDES) {
            join(List.of(enbAddress(side)), addresses(side), radio.multipliedBy(BACKHAUL));
            join(addresses(side), addresses(side), Duration.ZERO);
        }
        join(addresses(CALLERS), addresses(CALLEES), radio.multipliedBy(TRANSIT));
    }

    private void join(List<Ipv4Address> ones, List<Ipv4Address> others, Duration delay) {
        for (Ipv4Address one : ones) {
            for (Ipv4Address other : others) {
                world.link(one, other).delay(delay);
                world.link(other, one).delay(delay);
            }
        }
    }

    private Ipv4Address enbAddress(Side side) {
        return deployment.config().sim().enb(side.number());
    }

    private List<Ipv4Address> addresses(Side side) {
        return side.core().stream()
                .flatMap(node -> deployment.node(node).addresses().values().stream())
                .toList();
    }
}
