package pecan.sim.load.data;

import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongConsumer;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.security.Direction;
import pecan.runtime.config.Config;
import pecan.runtime.config.PgwConfig;
import pecan.runtime.step.Failure;
import pecan.runtime.world.UnavailableException;
import pecan.sim.load.LoadApn;
import pecan.sim.load.Strain;
import pecan.userplane.PacketIo;
import pecan.userplane.port.DatagramPort;
import pecan.userplane.port.PortGroup;
import pecan.userplane.portable.PortablePorts;

/**
 * The thread that owns both ends of the path, so that one clock times a packet's whole way. It runs one trial at a
 * time, and between them answers echoes.
 */
final class Generator implements AutoCloseable {
    /** So that a flood of arrivals cannot keep the generator from sending. */
    private static final int BATCHES_PER_TURN = 8;
    /** How much longer than asked a wait may last: the kernel's timer slack, or a selector's whole millisecond. */
    private static final long LINUX_OVERSLEEP = 100_000;

    private static final long PORTABLE_OVERSLEEP = 1_200_000;

    private record Job(Trial trial, CompletableFuture<Trial> outcome) {}

    private final PortGroup ports;
    private final long oversleep;
    private final End enb;
    private final End pdn;
    private final Queue<Job> jobs = new ConcurrentLinkedQueue<>();
    private final Thread thread;
    private int lastTrial = new SplittableRandom().nextInt();
    private volatile boolean closing;

    /** Throws {@link UnavailableException} if a port cannot be had. */
    Generator(Config config, Ipv4Address enbAddress) {
        ports = switch (config.userPlane().io()) {
            case AUTO -> PacketIo.AUTO.openPorts();
            case LINUX -> PacketIo.LINUX.openPorts();
            case PORTABLE -> PacketIo.PORTABLE.openPorts();
        };
        oversleep = ports instanceof PortablePorts ? PORTABLE_OVERSLEEP : LINUX_OVERSLEEP;
        try {
            DatagramPort gtpu = ports.bind(enbAddress.port(GtpuPdu.PORT));
            if (config.pgw().sgi() == PgwConfig.SgiKind.TUN) {
                Ipv4Address gateway = LoadApn.settings(config).gatewayAddress();
                enb = new EnbEnd(gtpu, gateway);
                pdn = new TunEnd(ports.bind(gateway.port(Probe.PORT)));
            } else {
                enb = new EnbEnd(gtpu, GreEnd.SERVER);
                pdn = new GreEnd(ports.bind(GreEnd.local(config)), config.pgw().address());
            }
        } catch (UnavailableException e) {
            ports.close();
            throw e;
        }
        thread = Thread.ofPlatform().daemon().name("load-generator").start(this::serve);
    }

    String description() {
        return enb.port().description();
    }

    /** Runs a trial to its end. Each second, the caller's thread is told how many packets have been received. */
    Trial run(Direction direction, Trial.Load load, LongConsumer progress) {
        boolean up = direction == Direction.UPLINK;
        Trial trial = new Trial(++lastTrial, load, up ? enb : pdn, up ? pdn : enb, System::nanoTime);
        CompletableFuture<Trial> outcome = submit(trial);
        while (true) {
            try {
                return outcome.get(1, TimeUnit.SECONDS);
            } catch (TimeoutException running) {
                progress.accept(trial.receivedSoFar());
            } catch (ExecutionException e) {
                throw e.getCause() instanceof Failure failure ? failure : new IllegalStateException(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw interrupted();
            }
        }
    }

    /** Any thread may call it. A trial that is under way fails. */
    @Override
    public synchronized void close() {
        if (closing) {
            return;
        }
        closing = true;
        ports.wake();
        try {
            thread.join();
            ports.close();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        jobs.forEach(job -> job.outcome().completeExceptionally(interrupted()));
    }

    private synchronized CompletableFuture<Trial> submit(Trial trial) {
        if (closing) {
            throw interrupted();
        }
        Job job = new Job(trial, new CompletableFuture<>());
        jobs.add(job);
        ports.wake();
        return job.outcome();
    }

    private void serve() {
        while (!closing) {
            Job job = jobs.poll();
            if (job == null) {
                ports.await(PortGroup.FOREVER);
                receive(enb, enb::other);
                receive(pdn, pdn::other);
                continue;
            }
            try {
                drive(job.trial());
                job.outcome().complete(job.trial());
            } catch (RuntimeException e) {
                job.outcome().completeExceptionally(e);
            }
        }
    }

    private void drive(Trial trial) {
        DatagramPort.Receiver others = trial.from()::other;
        long cpuBefore = Strain.threadCpuNanos();
        trial.begin();
        for (long wait = trial.advance(); wait != Trial.OVER; wait = trial.advance()) {
            if (closing) {
                throw interrupted();
            }
            turn(trial, others, wait);
        }
        trial.end(Strain.threadCpuNanos() - cpuBefore);
    }

    /** Sleeping past a packet's time would count as the core's latency, so the last of a wait is spent polling. */
    @SuppressWarnings("ThreadPriorityCheck") // Yielding lets a gateway run where it shares our core.
    private void turn(Trial trial, DatagramPort.Receiver others, long wait) {
        if (wait > 0 && wait <= oversleep) {
            Thread.yield();
        }
        ports.await(Math.max(0, wait - oversleep));
        receive(trial.to(), trial);
        receive(trial.from(), others);
    }

    private static void receive(End end, DatagramPort.Receiver receiver) {
        int batches = end.port().isReadable() ? BATCHES_PER_TURN : 0;
        while (batches > 0 && end.port().receive(receiver) > 0) {
            batches--;
        }
    }

    private static Failure interrupted() {
        return new Failure("the load test was interrupted");
    }
}
