package pecan.deploy.doctor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.LiveCore;
import pecan.deploy.core.StateFolder;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.admin.ProcessApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.live.AdminClient;

/** Says of each port whether it is free, held by the state folder's own core, or not to be had. */
final class PortChecks {
    private final StateFolder state;
    private final LiveCore ours;
    private final Map<Endpoint, Optional<ProcessApi.Health>> answers = new HashMap<>();

    PortChecks(StateFolder state, LiveCore ours) {
        this.state = state;
        this.ours = ours;
    }

    List<Check> of(Deployment deployment) {
        List<Check> checks = new ArrayList<>();
        for (NodeConfig node : deployment.nodes().reversed()) {
            Port.of(node).forEach(port -> checks.add(check(port, node)));
        }
        Port.of(deployment.config().sim()).forEach(port -> checks.add(check(port, null)));
        return checks;
    }

    /** @param node null for the simulator, which {@code epc up} does without */
    private Check check(Port port, @Nullable NodeConfig node) {
        String error = port.bindError().orElse(null);
        boolean needed = node != null;
        if (error == null) {
            return Check.ok(port.name(), port + " is free");
        }
        if (error.contains("assign")) {
            Ipv4Address address = port.endpoint().address();
            return Check.missing(
                    port.name(),
                    needed,
                    port + " is not an address of this machine",
                    addressCure(address, Platform.isMac()));
        }
        if (!error.contains("in use")) {
            return Check.missing(port.name(), needed, port + " cannot be bound: " + error, "configure another address");
        }
        Optional<ProcessApi.Health> own = ours.deployment().nodes().stream()
                .filter(running -> Port.of(running).contains(port))
                .flatMap(running -> health(running).stream())
                .filter(health -> state.isAt(Path.of(health.state())))
                .findFirst();
        if (own.isPresent()) {
            return Check.ok(
                    port.name(),
                    port + " is held by the running core, process " + own.get().pid());
        }
        return Optional.ofNullable(node)
                .flatMap(this::health)
                .filter(other -> !state.isAt(Path.of(other.state())))
                .map(other -> Check.problem(
                        port.name(),
                        port + " is held by the core of " + other.state(),
                        "stop it with \"epc down --state " + other.state() + "\", or configure another address"))
                .orElseGet(() -> Check.missing(
                        port.name(),
                        needed,
                        port + " is held by another program",
                        "stop it (\"sudo lsof -nP -i " + port.transport() + ":"
                                + port.endpoint().port() + "\" names it), or configure another address"));
    }

    static String addressCure(Ipv4Address address, boolean onMac) {
        if (!address.isLoopback()) {
            return "configure one that it has (\"" + (onMac ? "ifconfig" : "ip address") + "\" lists them)";
        }
        return onMac
                ? "macOS needs an alias for each loopback address: run \"sudo ifconfig lo0 alias " + address + " up\""
                : "run \"sudo ip address add " + address + "/8 dev lo\"";
    }

    /** Each admin port is asked once at most, and only if something holds it. */
    private Optional<ProcessApi.Health> health(NodeConfig node) {
        return answers.computeIfAbsent(
                node.admin(), _ -> Port.admin(node).bindError().map(_ -> new AdminClient(node).health()));
    }
}
