package pecan.deploy.lab;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pecan.deploy.core.CaptureFile;
import pecan.deploy.core.LiveRecording;
import pecan.deploy.core.Nodes;
import pecan.deploy.core.VirtualCore;
import pecan.ofcs.CdrStore;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.PdnType;
import pecan.protocols.nas.ie.AttachType;
import pecan.protocols.qos.BitRate;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.security.Direction;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.admin.OfcsApi;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.capture.Frame;
import pecan.runtime.capture.MessageName;
import pecan.runtime.capture.Recorder;
import pecan.runtime.capture.Scope;
import pecan.runtime.capture.Signal;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.RuleConfig;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Yaml;
import pecan.runtime.step.Step;
import pecan.runtime.store.MemoryStorage;
import pecan.runtime.subscriber.SubscriberSpec;
import pecan.runtime.virtual.VirtualWorld;
import pecan.runtime.world.Environment;
import pecan.sim.Simulator;
import pecan.sim.audit.Audit;
import pecan.sim.audit.CoreState;
import pecan.sim.enb.RadioPolicy;
import pecan.sim.enb.UeConnection;
import pecan.sim.radio.Cell;
import pecan.sim.scenario.CallFlow;
import pecan.sim.scenario.CellSpec;
import pecan.sim.scenario.UeSpec;
import pecan.sim.traffic.Conversation;
import pecan.sim.traffic.Flow;
import pecan.sim.traffic.PdnHost;
import pecan.sim.traffic.Ping;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.PdnOptions;
import pecan.sim.ue.Rejected;
import pecan.sim.ue.Ue;
import pecan.sim.ue.UeProfile;
import pecan.testing.Tshark;

/** A virtual core with simulated eNBs, for tests that tell a story. */
public final class Lab {
    public final VirtualWorld world;
    public final Deployment deployment;
    public final VirtualCore core;
    public final Environment env;
    public final Simulator simulator;
    /** The first cell. */
    public final Cell cell;

    private final Map<String, Cell> cells = new LinkedHashMap<>();
    private final CallFlow flow;
    private final List<Frame> frames = new ArrayList<>();
    private final Audit audit;
    private int ues;
    private int mark;

    /** The sections of a scenario that describe the radio network. */
    public record Site(RadioPolicy radio, Map<String, CellSpec> cells) {}

    /** The settings for a second APN, ims. */
    public static final String TWO_APNS = "apns={internet: {pool: 10.45.0.0/16}, ims: {pool: 10.46.0.0/24}}";

    /** A lab with one cell. */
    public Lab(String... settings) {
        this(site("cells: {cell: {}}"), new MemoryStorage(), 7, settings);
    }

    public static Lab on(MemoryStorage storage, long seed, String... settings) {
        return new Lab(site("cells: {cell: {}}"), storage, seed, settings);
    }

    public static Lab at(String site, String... settings) {
        return new Lab(site(site), new MemoryStorage(), 7, settings);
    }

    private static Site site(String yaml) {
        return Binder.bind(Site.class, Yaml.parse(yaml, "test"));
    }

    private Lab(Site site, MemoryStorage storage, long seed, String... settings) {
        world = new VirtualWorld(seed);
        deployment = Deployment.of(Stream.concat(Stream.of("lab.subscribers=20"), Stream.of(settings))
                .toArray(String[]::new));
        Map<Ipv4Address, String> names = deployment.names();
        names.putAll(Simulator.names(
                deployment.config(),
                site.cells().values().stream().map(CellSpec::enb).toList()));
        flow = new CallFlow(names);
        Scope scope = LiveRecording.scope(names.keySet(), Set.of(Scope.Extra.PACKETS), deployment);
        Recorder recorder = new Recorder() {
            @Override
            public void add(Frame frame) {
                frames.add(frame);
            }

            @Override
            public void add(Signal signal) {
                flow.add(signal);
            }
        };
        core = new VirtualCore(world, deployment, List.of(), tap -> tap.record(scope, recorder), storage);
        env = core.newSimulatorEnvironment();
        env.tap().record(scope, recorder);
        simulator = new Simulator(env, deployment, site.radio());
        audit = new Audit(deployment, core, simulator);
        site.cells()
                .forEach((name, spec) -> cells.put(
                        name,
                        spec.addTo(simulator, name, cells.size(), site.cells().size())));
        cell = cells.values().iterator().next();
        simulator.openUserPlane();
        await(simulator.connect(enb -> site.cells().values().stream()
                .allMatch(spec -> spec.x2() || spec.enb() != enb.id().id())));
    }

    public Cell cell(String name) {
        return Objects.requireNonNull(cells.get(name), name);
    }

    /** Puts a UE at a cell, and waits until it is at rest there. */
    public void move(Ue phone, String to) {
        Cell goal = cell(to);
        phone.radio().moveTo(goal.position());
        assertThat(world.runUntil(
                        () -> goal.equals(phone.radio().serving()) && simulator.isAtRest(phone), ofSeconds(10)))
                .as(() -> "the UE comes to rest in " + to + " after "
                        + labels().reversed().stream().limit(30).toList().reversed())
                .isTrue();
    }

    /** Starts a numbered flow of so many packets, one each 2 ms, on a UE's nth PDN connection. */
    public Flow flow(Ue phone, int pdn, Direction direction, int packets) {
        return flow(phone, phone.registration().pdns().get(pdn).address(), PdnHost.FLOW_PORT, direction, packets);
    }

    /** The same, between one of the UE's addresses and a port of the server. */
    public Flow flow(Ue phone, IpAddress own, int port, Direction direction, int packets) {
        Conversation conversation = simulator.converse(phone, own, port, null);
        Flow flow = new Flow(
                env, conversation, direction == Direction.UPLINK, BitRate.parse("400kbps"), 100, packets, () -> true);
        phone.ip().watchBearers(flow::carried);
        return flow;
    }

    public Flow flow(Ue phone, int pdn, Direction direction) {
        return flow(phone, pdn, direction, Integer.MAX_VALUE);
    }

    /** A flow to or from this port of the server, on the UE's first connection. */
    public Flow flowAt(Ue phone, int port, Direction direction) {
        return flow(phone, phone.registration().pdns().getFirst().address(), port, direction, Integer.MAX_VALUE);
    }

    /** The rate at which flows arrive together over two seconds, after their first burst, in kbit/s. */
    public double kbps(Flow... flows) {
        world.runFor(ofSeconds(1));
        long before = Stream.of(flows).mapToLong(Flow::receivedBytes).sum();
        world.runFor(ofSeconds(2));
        return (Stream.of(flows).mapToLong(Flow::receivedBytes).sum() - before) * 8 / 2000.0;
    }

    /** Has the PCRF install a rule, written as in the configuration. The step ends once that is active. */
    public Step<?> install(Ue phone, String name, String rule) {
        return core.call(
                "pcrf",
                PcrfApi.INSTALL,
                new PcrfApi.Install(
                        phone.profile().imsi(),
                        new Apn("internet"),
                        name,
                        Binder.bind(RuleConfig.class, Yaml.parse(rule, "test"))));
    }

    public Step<?> remove(Ue phone, String name) {
        return core.call(
                "pcrf", PcrfApi.REMOVE, new PcrfApi.Remove(phone.profile().imsi(), new Apn("internet"), name));
    }

    public PcrfApi.Policy policy(Ue phone) {
        return await(
                core.call("pcrf", PcrfApi.SHOW, new PcrfApi.Show(phone.profile().imsi())));
    }

    /** Of the bearers that a UE has on its first connection. */
    public static List<Integer> qcis(Ue phone) {
        return phone.registration().pdns().getFirst().bearers().stream()
                .map(bearer -> bearer.qos().qci().value())
                .toList();
    }

    /** The records that the OFCS has, oldest first. */
    public List<Cdr> records(Cdr.Type type) {
        return new CdrStore(core.storage())
                .page(new OfcsApi.Filter(type, null, null, null, null, null), 0, 100_000).stream()
                        .map(CdrStore.Stored::cdr)
                        .toList();
    }

    /** Adds a PDN connection. */
    public PdnConnection connect(Ue phone, String apn) {
        PdnConnection pdn = await(phone.sessions().connect(new PdnOptions(new Apn(apn), PdnType.IPV4, false, null)));
        settle();
        return pdn;
    }

    public UeConnection atEnb(Ue phone) {
        return simulator.connectionOf(phone).orElseThrow();
    }

    /** Detaches a UE, after which no node may have a session, a tunnel or a connection left. */
    public void assertLeavesCleanly(Ue phone) {
        world.runFor(ofSeconds(20));
        assertThat(audit()).isEmpty();
        finish(phone.detach(false));
        assertThat(audit()).isEmpty();
    }

    /** Stops a flow, and counts once its last packet has had time to arrive. */
    public Flow.Tally tally(Flow flow) {
        flow.stop();
        settle();
        return flow.tally(flow.sent());
    }

    /** The next test SIM in an ordinary phone. */
    public Ue phone() {
        return phone("{}");
    }

    /** A UE as a scenario would describe it. */
    public Ue phone(String yaml) {
        return simulator.addUe(profile(yaml));
    }

    public UeProfile profile(String yaml) {
        return Binder.bind(UeSpec.class, Yaml.parse(yaml, "test")).profile(++ues, 0, deployment.config(), List.of());
    }

    public Ue attachedPhone() {
        Ue phone = phone();
        attach(phone);
        return phone;
    }

    public void subscriber(String yaml) {
        Nodes.provision(
                core.store(),
                deployment.config(),
                List.of(Binder.bind(SubscriberSpec.class, Yaml.parse(yaml, "test"))));
    }

    public Step<Void> startAttach(Ue phone) {
        return phone.attach(cell, AttachType.EPS, PdnOptions.DEFAULT);
    }

    public void attach(Ue phone) {
        attach(phone, PdnOptions.DEFAULT);
    }

    public void attach(Ue phone, PdnOptions options) {
        finish(phone.attach(cell, AttachType.EPS, options));
    }

    /** The refusal that an attach gets. */
    public Rejected rejection(Ue phone, PdnOptions options) {
        try {
            attach(phone, options);
        } catch (Rejected rejected) {
            settle();
            return rejected;
        }
        throw new AssertionError("the attach was accepted");
    }

    public Rejected rejection(Ue phone) {
        return rejection(phone, PdnOptions.DEFAULT);
    }

    public void goIdle(Ue phone) {
        finish(atEnb(phone).askForRelease(Cause.USER_INACTIVITY));
    }

    /** Whether the server beyond SGi answers the UE. */
    public boolean pings(Ue phone) {
        return pingsFrom(phone, phone.registration().pdns().getFirst().address());
    }

    public boolean pingsFrom(Ue phone, IpAddress source) {
        return !await(Ping.run(env, phone.ip(), source, simulator.pdn().addressFor(source), 1, 84, ofSeconds(2)))
                .isEmpty();
    }

    public <T> T await(Step<T> step) {
        return world.await(step);
    }

    /** Awaits a step, and then what the network still does about it. */
    public void finish(Step<?> step) {
        await(step);
        settle();
    }

    public void settle() {
        world.runFor(ofMillis(200));
    }

    public void runUntilSent(String message) {
        MessageName name = MessageName.parse(message);
        // This is asked after every event, so it looks at each signal only once.
        int[] seen = {0};
        BooleanSupplier isSent = () -> {
            List<Signal> signals = signals();
            while (seen[0] < signals.size() && !name.matches(signals.get(seen[0]))) {
                seen[0]++;
            }
            return seen[0] < signals.size();
        };
        assertThat(world.runUntil(isSent, ofHours(3))).as("%s is sent", message).isTrue();
    }

    /** The next such message from a node, or from "sim", is held back. */
    public void delayNext(String node, String message, Duration delay) {
        interfere(node, message, 1, send -> world.schedule(delay, send));
    }

    public void drop(String node, String message, int times) {
        interfere(node, message, times, send -> {});
    }

    public void interfere(String node, String message, int times, Consumer<Runnable> how) {
        MessageName name = MessageName.parse(message);
        int[] left = {times};
        (node.equals("sim") ? env.tap() : core.tap(node)).inject((signal, send) -> {
            if (left[0] == 0 || !name.matches(signal)) {
                return false;
            }
            left[0]--;
            how.accept(send);
            return true;
        });
    }

    /** Makes {@link #signals} and its kin start from here. */
    public void forgetMessages() {
        mark = flow.signals().size();
    }

    public List<Signal> signals() {
        return flow.signals().subList(mark, flow.signals().size());
    }

    public List<String> messages() {
        return signals().stream().flatMap(signal -> signal.names().stream()).toList();
    }

    public List<String> labels() {
        return signals().stream().map(Signal::label).toList();
    }

    public long count(String message) {
        return signals().stream().filter(MessageName.parse(message)::matches).count();
    }

    public MmeApi.State mme() {
        return await(core.ask("mme", MmeApi.STATE));
    }

    /** The sum of a node's metrics whose names and labels begin so. */
    public long metric(String node, String name) {
        return await(core.metrics(node))
                .lines()
                .filter(line -> line.startsWith("pecan_" + name))
                .mapToLong(line -> Math.round(Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1))))
                .sum();
    }

    public GatewayApi.State gateway(String name) {
        return await(core.ask(name, GatewayApi.STATE));
    }

    /** Kills a node, and has later audits check what it has lost. */
    public void crash(String node) {
        await(audit.beforeCrash(node));
        core.kill(node);
    }

    public List<String> audit() {
        return await(audit.run());
    }

    /** The audit is clean, and no node has anything left of any UE. */
    public void assertNothingIsLeft() {
        assertThat(audit()).isEmpty();
        CoreState state = await(CoreState.of(deployment, core));
        assertThat(state.ues()).isEmpty();
        assertThat(state.hss().registrations()).isEmpty();
        assertThat(state.pcrf().sessions()).isEmpty();
    }

    public void assertNothingIsAtTheGateways() {
        assertThat(List.of(gateway("sgw").sessions(), gateway("pgw").sessions()))
                .allMatch(List::isEmpty);
    }

    /** Everything so far, as tshark reads it. */
    public List<Tshark.Packet> tshark(Path folder, String filter) {
        Path file = folder.resolve("lab.pcapng");
        try (CaptureFile capture = new CaptureFile(file)) {
            frames.forEach(capture.recorder(Map.of(), signal -> {})::add);
        }
        return Tshark.read(file, "-Y", filter);
    }
}
