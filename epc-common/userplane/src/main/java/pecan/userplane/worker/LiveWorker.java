package pecan.userplane.worker;

import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jctools.queues.atomic.MpscUnboundedAtomicArrayQueue;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.world.Environment;
import pecan.runtime.world.UnavailableException;
import pecan.userplane.forwarding.Forwarder;
import pecan.userplane.forwarding.Sgi;
import pecan.userplane.forwarding.SgiLink;
import pecan.userplane.port.PortGroup;

/**
 * A thread that owns a forwarder and its ports. It parks until there is work, runs each batch to completion, and takes
 * tasks from the node's thread in between. The queue and the two flags are all that the threads share.
 */
public final class LiveWorker implements Worker {
    private static final Logger LOG = LoggerFactory.getLogger(LiveWorker.class);
    /** So that a storm of signalling cannot keep packets waiting. */
    private static final int TASKS_PER_TURN = 256;

    private final Queue<Consumer<Forwarder>> tasks = new MpscUnboundedAtomicArrayQueue<>(TASKS_PER_TURN);
    /** Set while the worker is bound to look at the queue, which saves waking it for each task. */
    private final AtomicBoolean summoned = new AtomicBoolean();

    private volatile boolean closing;

    private final PortGroup ports;
    private final TappedPort gtpu;
    private final Forwarder forwarder;
    private final Runnable gtpuBatch;
    private final Runnable sgiBatch;
    private final Thread thread;

    /** Takes the ports over, and closes them if it cannot start. */
    public LiveWorker(Environment env, PortGroup ports, Ipv4Address address, @Nullable Sgi sgi, Assembly assembly) {
        this.ports = ports;
        try {
            gtpu = new TappedPort(ports, address.port(GtpuPdu.PORT), env.tap());
            switch (sgi) {
                case null -> {
                    forwarder = assembly.over(gtpu, SgiLink.none());
                    sgiBatch = () -> {};
                }
                case Sgi.Udp udp -> {
                    TappedPort gre = new TappedPort(ports, address.port(Sgi.GRE_IN_UDP_PORT), env.tap());
                    Forwarder target = assembly.over(gtpu, SgiLink.over(udp, gre));
                    forwarder = target;
                    sgiBatch = gre.feeding((_, _, buffer, at, length) -> target.fromGre(buffer, at, length));
                }
                case Sgi.Tun tun -> {
                    TappedDevice device = new TappedDevice(ports, tun, env.tap());
                    forwarder = assembly.over(gtpu, SgiLink.over(tun, device));
                    sgiBatch = device.feeding(forwarder::fromSgi);
                }
            }
        } catch (UnavailableException e) {
            ports.close();
            throw e;
        }
        gtpuBatch = gtpu.feeding(forwarder::fromGtpu);
        thread = Thread.ofPlatform().daemon().name(env.name() + "-forwarding").start(this::run);
    }

    private void run() {
        while (!closing || !tasks.isEmpty()) {
            try {
                turn();
            } catch (RuntimeException bug) {
                LOG.error("internal error", bug);
            }
        }
    }

    private void turn() {
        ports.await(tasks.isEmpty() && !closing ? PortGroup.FOREVER : 0);
        gtpuBatch.run();
        sgiBatch.run();
        forwarder.flush();
        if (summoned.get() || !tasks.isEmpty()) {
            runTasks();
        }
    }

    private void runTasks() {
        summoned.set(false);
        for (int done = 0; done < TASKS_PER_TURN; done++) {
            Consumer<Forwarder> task = tasks.poll();
            if (task == null) {
                return;
            }
            task.accept(forwarder);
        }
    }

    @Override
    public void submit(Consumer<Forwarder> task) {
        tasks.add(task);
        if (!summoned.getAndSet(true)) {
            ports.wake();
        }
    }

    @Override
    public String description() {
        return gtpu.description();
    }

    @Override
    public void close() {
        closing = true;
        ports.wake();
        try {
            thread.join();
            ports.close();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
