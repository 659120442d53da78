package pecan.deploy.core;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.DatagramChannel;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.ip.Endpoint;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.live.SocketAddresses;
import pecan.runtime.step.Failure;
import pecan.runtime.subscriber.SubscriberSpec;

/** A live core for the length of one command: the one that is running, or one that is started for it. */
public final class CoreLease {
    private static final int LAST_BLOCK = 63;

    private final LiveCore core;
    private final @Nullable Supervisor supervisor;
    private final StateFolder state;

    private CoreLease(LiveCore core, @Nullable Supervisor supervisor, StateFolder state) {
        this.core = core;
        this.supervisor = supervisor;
        this.state = state;
    }

    /** The running core, unless the command line asks for other settings than it has; else one on the user's state. */
    public static CoreLease shared(StateFolder state, Deployment configured, Cleanup cleanup) {
        if (configured.nodes().isEmpty()) {
            return launch(state, configured, cleanup);
        }
        Optional<LiveCore> running = LiveCore.running(state, configured);
        if (running.isEmpty()) {
            LiveCore.of(state, configured).refuseIfWaiting(state);
            return launch(state, configured, cleanup);
        }
        Deployment asked = running.get().deployment().with(configured.layers());
        if (asked.hasSameNodesAs(running.get().deployment())) {
            return new CoreLease(new LiveCore(asked), null, state);
        }
        System.err.println("The running core has other settings, so this gets a core of its own.");
        return own(configured, List.of(), cleanup);
    }

    /** A core with throwaway stores. */
    public static CoreLease own(Deployment deployment, List<SubscriberSpec> subscribers, Cleanup cleanup) {
        StateFolder state = StateFolder.throwaway();
        cleanup.add(state::delete);
        if (!subscribers.isEmpty()) {
            try (SubscriberStore store = state.subscribers(deployment.config())) {
                Nodes.provision(store, deployment.config(), subscribers);
            }
        }
        return launch(state, deployment, cleanup);
    }

    public LiveCore core() {
        return core;
    }

    public Deployment deployment() {
        return core.deployment();
    }

    public StateFolder state() {
        return state;
    }

    /** Fails the step that asks for it if the core was running already. */
    public Supervisor supervisor() {
        if (supervisor == null) {
            throw new Failure("this core was not started for the run");
        }
        return supervisor;
    }

    /** Returns once the core is ready. A recording that begins before this has the nodes' first messages. */
    public void start() {
        if (supervisor != null) {
            supervisor.start();
        }
    }

    /** A recording that ends after this has the nodes' last messages. The running core is left as it is. */
    public void stop() {
        if (supervisor != null) {
            supervisor.stopNodes();
        }
    }

    /** A core on these stores, at the configured addresses unless another core has them. */
    public static CoreLease launch(StateFolder state, Deployment wanted, Cleanup cleanup) {
        if (wanted.nodes().isEmpty()) {
            return new CoreLease(new LiveCore(wanted), null, state);
        }
        Deployment deployment = place(wanted, cleanup);
        Supervisor supervisor = new Supervisor(state, deployment);
        cleanup.add(supervisor::close);
        System.err.println(
                "Starting " + deployment.nodes().stream().map(NodeConfig::name).collect(joining(", ")) + " ...");
        supervisor.launch();
        return new CoreLease(new LiveCore(deployment), supervisor, state);
    }

    /** The configured addresses, or the first block 127.n.0.0/16 that no other core has. */
    private static Deployment place(Deployment wanted, Cleanup cleanup) {
        for (int block = 0; block <= LAST_BLOCK; block++) {
            Deployment candidate = block == 0 ? wanted : wanted.movedTo(block);
            if (!new LiveCore(candidate).isOccupied()
                    && reserve(candidate.nodes().getFirst().loopbackAdmin(), cleanup)) {
                return candidate;
            }
        }
        return wanted;
    }

    /** Holds the UDP twin of an admin port, so that two commands that start at once do not choose the same block. */
    private static boolean reserve(Endpoint token, Cleanup cleanup) {
        try {
            DatagramChannel channel = DatagramChannel.open();
            cleanup.add(() -> {
                try {
                    channel.close();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            channel.bind(SocketAddresses.of(token));
            return true;
        } catch (IOException taken) {
            return false;
        }
    }
}
