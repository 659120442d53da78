package pecan.userplane.worker;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jctools.queues.atomic.MpscUnboundedAtomicArrayQueue;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.ip.Gre;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.world.Environment;
import pecan.runtime.world.UnavailableException;
import pecan.userplane.forwarding.Forwarder;
import pecan.userplane.forwarding.GreHeader;
import pecan.userplane.forwarding.Sgi;
import pecan.userplane.forwarding.SgiLink;
import pecan.userplane.forwarding.Siblings;
import pecan.userplane.port.DatagramPort;
import pecan.userplane.port.Lane;
import pecan.userplane.port.PortGroup;
import pecan.userplane.port.Steering;

/**
 * A thread that owns a forwarder and its ports. It parks until there is work, runs each batch to completion, and takes
 * tasks from the node's thread in between. The queue, the mailboxes and the two flags are all that threads share.
 */
final class LiveWorker {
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
    private final Mailbox[] mailboxes;
    private final DatagramPort.Receiver fromSibling;
    private final String sgiDescription;
    private final Thread thread;

    /** Takes the ports over, and closes them if it cannot open all that it needs. */
    LiveWorker(
            Environment env,
            PortGroup ports,
            Ipv4Address address,
            @Nullable Sgi sgi,
            Workers.Assembly assembly,
            Siblings siblings,
            List<Mailbox> incoming) {
        this.ports = ports;
        Lane lane = siblings.lane();
        try {
            gtpu = new TappedPort(
                    ports, address.port(GtpuPdu.PORT), lane.index(), Steering.byTeid(lane.count()), env.tap());
            switch (sgi) {
                case null -> {
                    forwarder = assembly.over(gtpu, SgiLink.none(), siblings);
                    sgiBatch = () -> {};
                    sgiDescription = "";
                }
                case Sgi.Udp udp -> {
                    Steering steering = Steering.byDestination(lane.count(), GreHeader.SHORTEST);
                    TappedPort gre = new TappedPort(ports, address.port(Gre.PORT), lane.index(), steering, env.tap());
                    Forwarder target = assembly.over(gtpu, SgiLink.over(udp, gre), siblings);
                    forwarder = target;
                    sgiBatch = gre.feeding(
                            (_, _, buffer, at, length) -> target.fromGre(buffer, at, length),
                            target.sgiPreview(GreHeader.SHORTEST));
                    sgiDescription = ", SGi by GRE-in-UDP";
                }
                case Sgi.Tun tun -> {
                    TappedDevice device = new TappedDevice(ports, tun, lane, env.tap());
                    forwarder = assembly.over(gtpu, SgiLink.over(tun, device), siblings);
                    sgiBatch = device.feeding(forwarder::fromSgi, forwarder.sgiPreview(0));
                    sgiDescription = ", SGi on TUN device " + tun.device() + " (" + device.description() + ")";
                }
            }
        } catch (UnavailableException e) {
            ports.close();
            throw e;
        }
        gtpuBatch = gtpu.feeding(forwarder::fromGtpu, forwarder.gtpuPreview());
        mailboxes = incoming.toArray(Mailbox[]::new);
        fromSibling = forwarder::fromSibling;
        thread = Thread.ofPlatform().daemon().name(env.name() + "-forwarding").unstarted(this::run);
    }

    void start() {
        thread.start();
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

    /** Waits for work, and does one round of it. */
    void turn() {
        ports.await(tasks.isEmpty() && !closing ? PortGroup.FOREVER : 0);
        for (Mailbox mailbox : mailboxes) {
            mailbox.drain(fromSibling);
        }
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

    void submit(Consumer<Forwarder> task) {
        tasks.add(task);
        if (!summoned.getAndSet(true)) {
            ports.wake();
        }
    }

    void wake() {
        ports.wake();
    }

    String description() {
        return gtpu.description() + sgiDescription;
    }

    /** Finishes the tasks that are waiting. */
    void stop() throws InterruptedException {
        closing = true;
        ports.wake();
        thread.join();
    }

    void release() {
        ports.close();
    }
}
