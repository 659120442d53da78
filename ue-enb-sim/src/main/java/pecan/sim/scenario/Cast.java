package pecan.sim.scenario;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.runtime.document.Located;
import pecan.runtime.document.Nearest;
import pecan.sim.steps.Action;

/** The names that a scenario's steps may use, to catch a misspelt one before anything starts. */
public final class Cast {
    private final Scenario scenario;
    private final Set<String> flows = new LinkedHashSet<>();
    private final Set<String> calls = new LinkedHashSet<>();

    private boolean changesStores;

    Cast(Scenario scenario) {
        this.scenario = scenario;
    }

    public void check(List<Located<Action>> steps) {
        steps.forEach(step -> step.value().check(this));
    }

    public void requireUe(@Nullable Located<String> name) {
        require("UE", name, scenario.ues().keySet());
    }

    public void requireCell(@Nullable Located<String> name) {
        require("cell", name, scenario.cells().keySet());
    }

    public void requireFlow(@Nullable Located<String> name) {
        require("flow", name, flows);
    }

    public void addFlow(Located<String> name) {
        if (!flows.add(name.value())) {
            throw name.problem("there already is a flow named \"" + name.value() + "\"");
        }
    }

    public void requireCall(@Nullable Located<String> name) {
        require("call", name, calls);
    }

    /** A later call may take the name of an earlier one. */
    public void addCall(Located<String> name) {
        calls.add(name.value());
    }

    /** For a step that changes a store or ends a node, which must not be the user's. */
    public void requireOwnCore() {
        changesStores = true;
    }

    boolean changesStores() {
        return changesStores;
    }

    public Set<String> ues() {
        return scenario.ues().keySet();
    }

    public static void require(String noun, @Nullable Located<String> name, Collection<String> known) {
        if (name != null && !known.contains(name.value())) {
            throw name.problem(
                    known.isEmpty()
                            ? "unknown " + noun + " \"" + name.value() + "\"; there is none before this step"
                            : Nearest.unknown(noun, name.value(), known));
        }
    }
}
