package pecan.deploy.core;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pecan.deploy.log.LogFile;
import pecan.runtime.admin.Operation;
import pecan.runtime.admin.ProcessApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.document.Durations;
import pecan.runtime.live.AdminClient;
import pecan.runtime.step.Failure;
import pecan.runtime.world.UnavailableException;

/**
 * Runs a core as one process for each node. A node ends when its standard input does, so none outlives the supervisor,
 * however that ends.
 */
public final class Supervisor implements AutoCloseable {
    private static final Duration START_PATIENCE = ofMinutes(5);
    private static final Duration READY_PATIENCE = ofSeconds(30);
    private static final Duration EXIT_PATIENCE = ofSeconds(10);

    private final StateFolder state;
    private final Deployment deployment;
    private final LiveCore core;
    private final FileChannel lock;
    private final Map<String, Process> processes = new LinkedHashMap<>();
    private final Map<String, LogFile> logs = new HashMap<>();
    private final Map<String, NodeOutput> outputs = new HashMap<>();
    private volatile Consumer<String> listeners = _ -> {};
    private boolean closed;

    public Supervisor(StateFolder state, Deployment deployment) {
        this.state = state;
        this.deployment = deployment;
        core = new LiveCore(deployment);
        lock = state.lock();
    }

    /** Shows the listener each line that a node prints from now on, on any thread. While it blocks, so may the node. */
    public synchronized void onLine(Consumer<String> listener) {
        listeners = listeners.andThen(listener);
    }

    /** Writes the lines that a full disk has held up. */
    public synchronized void flushLogs() {
        logs.values().forEach(LogFile::flush);
    }

    /** Starts the processes, and returns once each has its ports. They say nothing to each other yet. */
    public void launch() {
        state.announce(deployment, false);
        deployment.nodes().forEach(node -> spawn(node.name()));
        for (NodeConfig node : deployment.nodes()) {
            await(node.name(), START_PATIENCE, health -> true, processes().keySet());
        }
    }

    /** Has the nodes connect, and returns once all are ready. */
    public void start() {
        deployment.nodes().forEach(node -> core.client(node.name()).call(ProcessApi.START, Operation.NOTHING));
        for (NodeConfig node : deployment.nodes()) {
            await(
                    node.name(),
                    READY_PATIENCE,
                    ProcessApi.Health::ready,
                    processes().keySet());
        }
        state.announce(deployment, true);
    }

    /** Kills a node, and returns once it is gone. */
    public void crash(String name) {
        Process process;
        synchronized (this) {
            process = processes.remove(name);
        }
        if (process == null) {
            throw new Failure(name + " is not running");
        }
        kill(process);
    }

    private static void kill(Process process) {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    /**
     * Starts a node whose process has ended. It returns without waiting for the node's peers, which may be down too.
     *
     * @param beforeStart runs when it has its ports, and has said nothing yet
     */
    public void restart(String name, Runnable beforeStart) {
        if (isAlive(name)) {
            throw new Failure(name + " is running");
        }
        spawn(name);
        await(name, START_PATIENCE, health -> true, List.of(name));
        beforeStart.run();
        core.client(name).call(ProcessApi.START, Operation.NOTHING);
    }

    public void awaitReady(String name) {
        await(name, READY_PATIENCE, ProcessApi.Health::ready, List.of(name));
    }

    public synchronized boolean isAlive(String name) {
        return processes.containsKey(name) && processes.get(name).isAlive();
    }

    /** The nodes' processes, by name. */
    public synchronized Map<String, Process> processes() {
        return new LinkedHashMap<>(processes);
    }

    /** Has each node take leave of its peers. Its process stays, so that a capture can fetch the last packets. */
    public void stopNodes() {
        for (NodeConfig node : deployment.nodes().reversed()) {
            try {
                if (isOurs(node.name(), core.client(node.name()).health())) {
                    core.client(node.name()).call(ProcessApi.STOP, Operation.NOTHING);
                }
            } catch (Failure alreadyGone) {
                // Ctrl-C reaches the nodes as well.
            }
        }
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        // Process.destroy would close the pipe, and lose the last lines.
        processes.values().forEach(process -> process.toHandle().destroy());
        Processes.await(() -> processes.values().stream().noneMatch(Process::isAlive), EXIT_PATIENCE);
        processes.values().forEach(Supervisor::kill);
        outputs.values().forEach(NodeOutput::awaitEnd);
        flushLogs();
        state.withdraw();
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized void spawn(String name) {
        if (closed) {
            throw new Failure("the start was interrupted");
        }
        try {
            Optional.ofNullable(outputs.get(name)).ifPresent(NodeOutput::awaitEnd);
            LogFile log = logs.computeIfAbsent(name, _ -> new LogFile(state.log(name)));
            log.flush();
            log.startAfresh();
            Process process = new ProcessBuilder(Processes.java(
                            "pecan.deploy.cli.SupervisedNode",
                            List.of(name, state.path().toString())))
                    .redirectErrorStream(true)
                    .start();
            processes.put(name, process);
            outputs.put(name, new NodeOutput(process, log, line -> listeners.accept(line)));
        } catch (IOException e) {
            throw new UnavailableException(name + " cannot be started: " + FileErrors.describe(e));
        }
    }

    /** @param needed the nodes whose end makes the wait fail */
    private void await(String name, Duration limit, Predicate<ProcessApi.Health> condition, Collection<String> needed) {
        AdminClient client = core.client(name);
        boolean came = Processes.await(
                () -> {
                    needed.forEach(node -> {
                        if (!isAlive(node)) {
                            throw new UnavailableException(node + " did not start: " + lastWords(node));
                        }
                    });
                    ProcessApi.Health health = client.health();
                    return health != null && isOurs(name, health) && condition.test(health);
                },
                limit);
        if (!came) {
            ProcessApi.Health health = client.health();
            throw new UnavailableException(name + " is not ready after " + Durations.format(limit)
                    + (health == null ? "" : ": it waits for " + health.waitingFor()) + "; see " + state.log(name));
        }
    }

    private synchronized String lastWords(String name) {
        return Optional.ofNullable(outputs.get(name))
                .flatMap(NodeOutput::lastWords)
                .orElse("see " + state.log(name));
    }

    /** Another core may answer on the same address. */
    private boolean isOurs(String name, ProcessApi.@Nullable Health health) {
        Process process = processes().get(name);
        return process != null && health != null && health.pid() == process.pid();
    }
}
