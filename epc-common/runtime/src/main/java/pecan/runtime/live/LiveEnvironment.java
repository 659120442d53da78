package pecan.runtime.live;

import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.ResourceLeakDetector;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.runtime.capture.Tap;
import pecan.runtime.capture.TappedNetwork;
import pecan.runtime.sctp.SctpPorts;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Backlog;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Incarnation;
import pecan.runtime.world.Network;
import pecan.runtime.world.Timer;

/** A node's thread, its thread for blocking work, and its sockets. Closing it closes them all. */
public final class LiveEnvironment implements Environment, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LiveEnvironment.class);
    private static final int CLOSE_SECONDS = 5;
    private static final int MOST_OFFLOADED = 65_536;

    static {
        // It records a stack trace for some buffers, which no node can afford under load.
        ResourceLeakDetector.setLevel(ResourceLeakDetector.Level.DISABLED);
    }

    private final String name;
    private final Incarnation incarnation;
    private final EventLoopGroup group;
    private final EventLoop loop;
    private final ExecutorService blocking;
    private final RandomGenerator random;
    private final SctpPorts sctp = new SctpPorts(this);
    private final Tap tap = new Tap(Instant::now);
    private final LiveNetwork sockets;
    private final Network network;
    private final Semaphore offloadRoom = new Semaphore(MOST_OFFLOADED);

    public LiveEnvironment(String name) {
        this(name, new BufferedRandom());
    }

    /** With a random source of the caller's choice, for a simulator that must repeat. */
    public LiveEnvironment(String name, RandomGenerator random) {
        this(name, random, Incarnation.first(Instant.now()));
    }

    LiveEnvironment(String name, RandomGenerator random, Incarnation incarnation) {
        this.incarnation = incarnation;
        this.name = name;
        this.random = random;
        group = new MultiThreadIoEventLoopGroup(1, new DefaultThreadFactory(name, true), NioIoHandler.newFactory());
        loop = group.next();
        blocking = Executors.newSingleThreadExecutor(new DefaultThreadFactory(name + "-blocking", true));
        sockets = new LiveNetwork(loop, this::execute, tap);
        network = new TappedNetwork(sockets, tap);
    }

    /** From another thread: starts a step on the node's thread, waits for it, and returns or throws its outcome. */
    public <T> T await(Supplier<Step<T>> start) {
        CompletableFuture<T> outcome = new CompletableFuture<>();
        execute(() -> {
            try {
                start.get().whenEnded(outcome::complete, outcome::completeExceptionally);
            } catch (RuntimeException | Error e) {
                outcome.completeExceptionally(e);
            }
        });
        try {
            return outcome.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Incarnation incarnation() {
        return incarnation;
    }

    @Override
    public Instant now() {
        return Instant.now();
    }

    @Override
    public long nanoTime() {
        return System.nanoTime();
    }

    @Override
    public Timer schedule(Duration delay, Runnable task) {
        Future<?> due = loop.schedule(() -> guarded(task), delay.toNanos(), TimeUnit.NANOSECONDS);
        return () -> due.cancel(false);
    }

    @Override
    public void execute(Runnable task) {
        try {
            loop.execute(() -> guarded(task));
        } catch (RejectedExecutionException e) {
            LOG.debug("{} has stopped, and runs no more tasks", name);
        }
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public SctpPorts sctp() {
        return sctp;
    }

    @Override
    public Tap tap() {
        return tap;
    }

    @Override
    public <T> Step<T> offload(Supplier<T> work) {
        if (!offloadRoom.tryAcquire()) {
            return Step.failed(new Failure("the disk cannot keep up"));
        }
        Step<T> result = new Step<>();
        blocking.execute(() -> {
            offloadRoom.release();
            try {
                T value = work.get();
                execute(() -> result.succeed(value));
            } catch (Failure failure) {
                execute(() -> result.fail(failure));
            } catch (RuntimeException bug) {
                LOG.error("internal error", bug);
                execute(() -> result.fail(new Failure("internal error: " + bug)));
            }
        });
        return result;
    }

    @Override
    public Backlog backlog() {
        return sockets.backlog();
    }

    LiveNetwork sockets() {
        return sockets;
    }

    /** Call it from another thread. */
    @Override
    public void close() {
        group.shutdownGracefully(0, CLOSE_SECONDS, TimeUnit.SECONDS).awaitUninterruptibly();
        sockets.closeRawSockets();
        blocking.close();
    }

    /** A bug in one procedure must not take the node's other UEs down. */
    static void guarded(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException bug) {
            LOG.error("internal error", bug);
        }
    }
}
