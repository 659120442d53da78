package pecan.runtime.live;

import static java.time.Duration.ofSeconds;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.runtime.admin.CoreNode;
import pecan.runtime.admin.Faults;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.Operation;
import pecan.runtime.admin.Operations;
import pecan.runtime.admin.ProcessApi;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** A node on a live environment of its own, with its admin port. Use it from any thread but the node's. */
public final class LiveNode implements AutoCloseable {
    private static final Duration LEAVE_TAKING = ofSeconds(2);

    private final LiveEnvironment env;
    private final CoreNode node;
    private final HttpSite admin;
    private final Operations operations = new Operations();
    private boolean started;
    private @Nullable Step<Void> stopping;

    private LiveNode(LiveEnvironment env, CoreNode node, HttpSite admin, Endpoint loopback, Path state) {
        this.env = env;
        this.node = node;
        this.admin = admin;

        node.serve(operations);
        new Recordings(env).serve(operations);
        new Faults(env).serve(operations);
        operations.query(ProcessApi.HEALTH, () -> Step.of(health(state)));
        operations.add(ProcessApi.HEAP, _ -> Step.of(heap()));
        operations.command(ProcessApi.START, _ -> startNode());
        operations.command(ProcessApi.STOP, _ -> stopNode());
        AdminPort.open(env, admin, loopback, operations, () -> Metrics.of(env, node));
    }

    /** Throws what the node's constructor throws. */
    public static LiveNode open(NodeConfig config, Path state, Function<Environment, CoreNode> factory) {
        String name = config.name();
        HttpSite admin = HttpSite.adminOf(config);
        LiveEnvironment env = new LiveEnvironment(name, new BufferedRandom(), Restarts.count(state, name));
        try {
            return env.await(
                    () -> Step.of(new LiveNode(env, factory.apply(env), admin, config.loopbackAdmin(), state)));
        } catch (RuntimeException e) {
            env.close();
            throw e;
        }
    }

    public HttpSite admin() {
        return admin;
    }

    public void start() {
        env.await(this::startNode);
    }

    @Override
    public void close() {
        env.await(this::stopNode);
        env.close();
    }

    private Step<Void> startNode() {
        if (!started) {
            started = true;
            node.start();
        }
        return Step.done();
    }

    private Step<Void> stopNode() {
        if (stopping == null) {
            stopping = env.within(LEAVE_TAKING, "a peer is slow", node.stop()).onFailure(ignored -> Step.done());
        }
        return stopping.shielded();
    }

    private ProcessApi.Health health(Path state) {
        String waitingFor = !started ? "its start" : stopping != null ? "its end" : node.waitingFor();
        return new ProcessApi.Health(
                env.name(), ProcessHandle.current().pid(), waitingFor == null, waitingFor, state.toString());
    }

    /** The serial collector leaves some garbage in place in three of four full collections. */
    private static ProcessApi.Heap heap() {
        return new ProcessApi.Heap(
                LongStream.generate(LiveNode::collect).limit(4).min().orElseThrow());
    }

    private static long collect() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(MemoryPoolMXBean::getCollectionUsage)
                .filter(Objects::nonNull)
                .mapToLong(MemoryUsage::getUsed)
                .sum();
    }

    /** Performs one of the node's operations, and waits for its end. */
    public <Q, R> R call(Operation<Q, R> operation, Q request) {
        return env.await(() -> operations.call(operation, request));
    }

    /** Adds operations that are the process's own. */
    public void serve(Consumer<Operations> more) {
        env.await(() -> Step.done().thenDo(() -> more.accept(operations)));
    }
}
