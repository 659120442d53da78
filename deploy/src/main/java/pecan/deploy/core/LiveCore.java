package pecan.deploy.core;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import pecan.runtime.admin.Admin;
import pecan.runtime.admin.Operation;
import pecan.runtime.admin.ProcessApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.live.AdminClient;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** A core of processes, seen through their admin ports. */
public final class LiveCore {
    private final Deployment deployment;
    private final Map<String, AdminClient> clients = new ConcurrentHashMap<>();

    public LiveCore(Deployment deployment) {
        this.deployment = deployment;
    }

    /** The core that runs from a state folder, under a supervisor or as nodes started one by one, if one is ready. */
    public static Optional<LiveCore> running(StateFolder state, Deployment configured) {
        LiveCore core = of(state, configured);
        return Optional.of(core)
                .filter(found -> found.deployment().nodes().stream().allMatch(node -> {
                    ProcessApi.Health health = core.health(node.name(), state);
                    return health != null && health.ready();
                }));
    }

    /** Where the nodes of a state folder are or would be: a supervisor knows best. */
    public static LiveCore of(StateFolder state, Deployment configured) {
        return new LiveCore(state.run().map(StateFolder.Run::deployment).orElse(configured));
    }

    public Deployment deployment() {
        return deployment;
    }

    public AdminClient client(String node) {
        return clients.computeIfAbsent(node, name -> new AdminClient(deployment.node(name)));
    }

    /** Null unless the node answers, and belongs to this state folder. */
    public ProcessApi.@Nullable Health health(String node, StateFolder state) {
        ProcessApi.Health health = client(node).health();
        return health != null && state.isAt(Path.of(health.state())) ? health : null;
    }

    /** The same for a command that needs no store. A node under {@code admin.addresses} may be on another machine. */
    public ProcessApi.@Nullable Health healthAnywhere(String node, StateFolder state) {
        return deployment.node(node).hasAdminAddress() ? client(node).healthOrMistrust() : health(node, state);
    }

    /** A node that works on this state folder's stores: the folder's own, or with a database one under {@code admin.addresses}. */
    public Optional<AdminClient> onStoresOf(String node, StateFolder state) {
        return Optional.ofNullable(sharesStores() ? healthAnywhere(node, state) : health(node, state))
                .map(_ -> client(node));
    }

    /** Whether nodes of other state folders may work on its stores. */
    public boolean sharesStores() {
        return deployment.config().database().url() != null;
    }

    /** The warning for a change that such a node has not been told of. */
    public static String untold(String node, String until) {
        return "Warning: " + node + " is down, or runs from another state folder. If it runs, it applies the change "
                + until + "; list it under admin.addresses to have it told at once.";
    }

    /** Names a node of this state folder that runs but is not ready, if there is one. */
    void refuseIfWaiting(StateFolder state) {
        for (NodeConfig node : deployment.nodes()) {
            ProcessApi.Health health = health(node.name(), state);
            if (health != null && !health.ready()) {
                throw new Failure("the core is up, but " + node.name() + " waits for " + health.waitingFor());
            }
        }
    }

    /** Whether any node of any core answers at these addresses. */
    public boolean isOccupied() {
        return deployment.nodes().stream().anyMatch(node -> client(node.name()).health() != null);
    }

    /** For use on an environment's thread. */
    public Admin admin(Environment env) {
        return new Admin() {
            @Override
            public <Q, R> Step<R> call(String node, Operation<Q, R> operation, Q request) {
                return deployment.runs(node)
                        ? env.offload(() -> client(node).call(operation, request))
                        : Step.failed(new Failure("this needs the admin port of " + node + ", which is external"));
            }
        };
    }
}
