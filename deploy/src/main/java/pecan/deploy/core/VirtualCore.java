package pecan.deploy.core;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.security.Key;
import pecan.runtime.admin.Admin;
import pecan.runtime.admin.CoreNode;
import pecan.runtime.admin.Faults;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.Operation;
import pecan.runtime.admin.Operations;
import pecan.runtime.capture.Tap;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.store.MemoryStorage;
import pecan.runtime.subscriber.SubscriberSpec;
import pecan.runtime.virtual.Link;
import pecan.runtime.virtual.VirtualEnvironment;
import pecan.runtime.virtual.VirtualWorld;
import pecan.runtime.virtual.Work;
import pecan.runtime.world.Backlog;
import pecan.runtime.world.Harm;
import pecan.sim.scenario.Backstage;

/** Every node of a core in one virtual world, with throwaway stores. */
public final class VirtualCore implements Admin, Backstage, AutoCloseable {
    private static final Duration START_PATIENCE = ofSeconds(30);

    private static final Duration LONGEST_REPRIEVE = ofSeconds(5);

    private record Running(VirtualEnvironment env, CoreNode node, Operations operations) {}

    private final VirtualWorld world;
    private final Deployment deployment;
    private final SubscriberStore store;
    private final MemoryStorage storage;
    private Consumer<Tap> tapping;
    private final Map<String, Running> nodes = new LinkedHashMap<>();

    /** @param tapping is shown each node's tap before the node starts */
    public VirtualCore(
            VirtualWorld world, Deployment deployment, List<SubscriberSpec> subscribers, Consumer<Tap> tapping) {
        this(world, deployment, subscribers, tapping, new MemoryStorage());
    }

    /** It closes the storage. */
    public VirtualCore(
            VirtualWorld world,
            Deployment deployment,
            List<SubscriberSpec> subscribers,
            Consumer<Tap> tapping,
            MemoryStorage storage) {
        this.storage = storage;
        this.world = world;
        this.deployment = deployment;
        this.tapping = tapping;
        deployment
                .config()
                .virtual()
                .checkNames(deployment.nodes().stream().map(NodeConfig::name).toList());
        store = SubscriberStore.open(storage, deployment.config());
        Nodes.provision(store, deployment.config(), subscribers);
        deployment.nodes().forEach(node -> start(node.name()));
        if (!world.runUntil(this::isReady, START_PATIENCE)) {
            throw new IllegalStateException("the virtual core did not become ready");
        }
    }

    public SubscriberStore store() {
        return store;
    }

    public MemoryStorage storage() {
        return storage;
    }

    public Tap tap(String node) {
        return running(node).env().tap();
    }

    /** A place for a simulator beside this core. */
    public VirtualEnvironment newSimulatorEnvironment() {
        VirtualEnvironment env = world.newEnvironment("sim");
        env.limitEnbs(deployment.config());
        return env;
    }

    public Work work(String node) {
        return running(node).env().work(deployment.node(node).address());
    }

    public Backlog backlog(String node) {
        return running(node).env().backlog();
    }

    /** A node's metrics, as its admin port would give them. */
    public Step<String> metrics(String node) {
        return Metrics.of(running(node).env(), running(node).node()).map(Metrics::text);
    }

    public boolean isReady() {
        return nodes.values().stream().allMatch(running -> running.node().waitingFor() == null);
    }

    public void start(String name) {
        VirtualEnvironment env = world.newEnvironment(name);
        env.limit(deployment.node(name));
        tapping.accept(env.tap());
        CoreNode node = env.call(() -> Nodes.create(env, deployment, name, () -> store, storage));
        Operations operations = new Operations();
        node.serve(operations);
        new Faults(env).serve(operations);
        nodes.put(name, new Running(env, node, operations));
        env.act(node::start);
    }

    /** Ends a node without a word to its peers. */
    public void kill(String name) {
        running(name).env().close();
        nodes.remove(name);
    }

    @Override
    public <Q, R> Step<R> call(String node, Operation<Q, R> operation, Q request) {
        return Step.start(() -> {
            Running running = running(node);
            return running.env().call(() -> running.operations().call(operation, request));
        });
    }

    @Override
    public Step<Void> crash(String name, int atMessage) {
        Running victim = running(name);
        Step<Void> crashed = new Step<>();
        Runnable end = () -> {
            if (victim.equals(nodes.get(name))) {
                kill(name);
                world.schedule(Duration.ZERO, () -> crashed.succeed(null));
            }
        };
        int[] left = {atMessage};
        victim.env().tap().inject((signal, send) -> {
            if (--left[0] == 0) {
                end.run();
            }
            return left[0] <= 0;
        });
        if (atMessage == 0) {
            end.run();
        } else {
            world.schedule(LONGEST_REPRIEVE, end);
        }
        return crashed;
    }

    @Override
    public void watchKeys(ObjIntConsumer<Key> watcher) {
        tapping = tapping.andThen(tap -> tap.watchKeys(watcher));
        nodes.values().forEach(running -> running.env().tap().watchKeys(watcher));
    }

    @Override
    public Step<Void> restart(String name) {
        if (nodes.containsKey(name)) {
            return Step.failed(new Failure(name + " is running"));
        }
        start(name);
        Running started = running(name);
        return started.env()
                .within(
                        START_PATIENCE,
                        name + " has not become ready",
                        started.env().until(() -> started.node().waitingFor() == null, ofMillis(10)));
    }

    @Override
    public void disturb(List<Ipv4Address> ones, List<Ipv4Address> others, Harm harm, Duration time) {
        List<Link> links = ones.stream()
                .flatMap(one ->
                        others.stream().flatMap(other -> Stream.of(world.link(one, other), world.link(other, one))))
                .toList();
        links.forEach(link -> link.suffer(harm));
        world.schedule(time, () -> links.forEach(link -> link.suffer(Harm.NONE)));
    }

    /** Stops the nodes in good order. */
    public void stop() {
        for (NodeConfig node : deployment.nodes().reversed()) {
            if (nodes.containsKey(node.name())) {
                Running running = running(node.name());
                world.await(running.env().call(running.node()::stop));
                kill(node.name());
            }
        }
    }

    @Override
    public void close() {
        store.close();
        storage.close();
    }

    private Running running(String name) {
        Running running = nodes.get(name);
        if (running == null) {
            throw new Failure(name + " is not running");
        }
        return running;
    }
}
