package pecan.sim.scenario;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.admin.Admin;
import pecan.runtime.admin.Faults;
import pecan.runtime.capture.MessageName;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.Names;
import pecan.runtime.document.Nearest;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** A scenario's faults, each at the node or in the simulator that sends its message. They end with the scenario. */
public final class Mishaps {
    private final Deployment core;
    private final Admin admin;
    private final Faults simulators;
    private final Map<Ipv4Address, String> names;
    private final Set<String> nodesWithFaults = new LinkedHashSet<>();

    Mishaps(Environment env, Deployment core, Admin admin, Map<Ipv4Address, String> simulatorNames) {
        this.core = core;
        this.admin = admin;
        simulators = new Faults(env);
        names = core.names();
        names.putAll(simulatorNames);
    }

    public Step<Void> add(
            MessageName message, String from, @Nullable String to, Faults.Effect effect, Duration delay, int count) {
        List<String> receivers = new ArrayList<>();
        if (to != null) {
            receivers.add(requireKnown(to));
            addressesOf(to).forEach(address -> receivers.add(address.toString()));
        }
        Faults.Rule rule = new Faults.Rule(message, requireKnown(from), receivers, effect, delay, count);
        if (!core.names().containsValue(from)) {
            simulators.add(rule);
            return Step.done();
        }
        nodesWithFaults.add(from);
        return admin.call(from, Faults.ADD, rule).ignoreValue();
    }

    /** Fails if a fault never struck, since the scenario has then not shown what it says. */
    Step<Void> end() {
        List<Faults.Rule> unused = new ArrayList<>(simulators.clear().rules());
        List<String> nodes = List.copyOf(nodesWithFaults);
        nodesWithFaults.clear();
        return Step.inTurn(nodes, node -> admin.ask(node, Faults.CLEAR).thenDo(left -> unused.addAll(left.rules())))
                .thenDo(() -> {
                    if (!unused.isEmpty()) {
                        Faults.Rule rule = unused.getFirst();
                        throw new Failure(rule.from() + " never sent the " + rule.message() + " that a step was to "
                                + Names.of(rule.effect()));
                    }
                });
    }

    public List<Ipv4Address> addressesOf(String party) {
        requireKnown(party);
        return names.keySet().stream()
                .filter(address -> party.equals(names.get(address)))
                .toList();
    }

    private String requireKnown(String party) {
        if (!names.containsValue(party)) {
            throw new Failure(Nearest.unknown("node", party, new LinkedHashSet<>(names.values())));
        }
        return party;
    }
}
